import { readFileSync } from "node:fs";

/** The archives carry the same texts. */
const licences = "../launcher/src/main/notices/licenses";

/** What the bundles hold, beside the project's own code. */
const compiled = [
  {
    licence: "Apache-2.0",
    holders: [
      "TeaVM's runtime and class library: Copyright Alexey Andreev and contributors.",
      "It includes software developed by the Apache Software Foundation (Apache Harmony).",
      "Gson: Copyright Google Inc.",
      "The Scala library and parser combinators: Copyright EPFL and Lightbend, Inc. dba Akka.",
    ],
  },
  { licence: "BSD-3-Clause", holders: ["Princess: Copyright Philipp Ruemmer."] },
  { licence: "MIT", holders: ["dagre and graphlib: Copyright (c) 2012-2014 Chris Pettitt."] },
  { licence: "CUP", holders: ["The CUP runtime, which Princess uses."] },
];

/**
 * The notice and the licence of each library in the site.
 * @param {string[]} inputs the files that esbuild put into the page
 */
export function notices(inputs) {
  const packages = new Set(inputs.flatMap((file) => /^node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const sections = [
    "The libraries in the mini playground",
    ...compiled.map(
      ({ licence, holders }) => `${holders.join("\n")}\n\n${readFileSync(`${licences}/${licence}.txt`, "utf8")}`,
    ),
    ...[...packages].sort().map((folder) => {
      const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
      return `${name} ${version}\n\n${readFileSync(`${folder}/LICENSE`, "utf8")}`;
    }),
  ];
  return `${sections.map((section) => section.trim()).join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
