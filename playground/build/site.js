// Puts the site together in target/site, from the page's sources and from what TeaVM left in target/teavm.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, transform } from "esbuild";
import { catalog } from "./catalog.js";
import { notices } from "./notices.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const web = "src/main/web";
const compiled = "target/teavm";
const render = "../core/src/main/resources/mini/core/render";
const site = "target/site";
const common = { bundle: true, minify: true, target: "es2022", logLevel: /** @type {const} */ ("warning") };

rmSync(site, { recursive: true, force: true });
mkdirSync(site, { recursive: true });

const worker = await build({ ...common, entryPoints: [`${web}/engine/worker.ts`], write: false });
const contents = JSON.stringify({
  ...(await catalog(`${compiled}/core.cjs`)),
  workerScript: worker.outputFiles[0]?.text,
});

const page = await build({
  ...common,
  entryPoints: [`${web}/page.ts`],
  outdir: site,
  alias: { "mini-render": render },
  loader: { ".woff2": "file" },
  assetNames: "[name]",
  metafile: true,
  legalComments: "none",
  plugins: [
    {
      name: "catalog",
      setup(plugin) {
        plugin.onResolve({ filter: /^mini:catalog$/ }, ({ path }) => ({ path, namespace: "catalog" }));
        plugin.onLoad({ filter: /./, namespace: "catalog" }, () => ({ contents, loader: "json" }));
      },
    },
  ],
});

for (const file of readdirSync(compiled).filter((name) => name.endsWith(".cjs"))) {
  const bundle = basename(file, ".cjs");
  const script = readFileSync(join(compiled, file), "utf8");
  // Princess is too large to be worth the wait.
  const text = bundle === "prover" ? script : (await transform(script, { minify: true, target: common.target })).code;
  const library = bundle === "compiler" ? readFileSync(`${render}/vendor/dagre.min.js`, "utf8") : "";
  const registration = `(globalThis.miniBundles??={}).${bundle}=${JSON.stringify(text)};
`;
  writeFileSync(join(site, `${bundle}.js`), `${library.replace(/^\/\/# source.*/m, "")}${registration}`);
}
for (const file of ["index.html", "icon.svg"]) copyFileSync(join(web, file), join(site, file));
writeFileSync(join(site, "NOTICES.txt"), notices(Object.keys(page.metafile.inputs)));
