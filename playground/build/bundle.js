import { createRequire } from "node:module";
import { resolve } from "node:path";

/**
 * Puts a question to one of TeaVM's bundles in Node, as a worker does in the browser.
 * @param {string} file
 * @param {Record<string, string>} question
 * @returns {Promise<string>} the JSON of the answer
 */
export function ask(file, question) {
  const bundle = createRequire(import.meta.url)(resolve(file));
  return new Promise((reply) => bundle.answer(Object.entries(question).flat(), reply));
}
