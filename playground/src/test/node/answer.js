// For SameAnswersTest: puts each line of one file to a bundle, and writes each answer as a line of another.
import { readFileSync, writeFileSync } from "node:fs";
import { ask } from "../../../build/bundle.js";

const [bundle = "", questions = "", answers = ""] = process.argv.slice(2);
const lines = [];
for (const line of readFileSync(questions, "utf8").trimEnd().split("\n")) {
  try {
    lines.push(await ask(bundle, JSON.parse(line)));
  } catch (error) {
    lines.push(`it threw ${JSON.stringify(String(error))}`);
  }
}
writeFileSync(answers, lines.join("\n"));
process.exit();
