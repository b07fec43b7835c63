import type { Language } from "mini:catalog";
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

/** Words that the parsers know by their place, so that they stay usable as names and are not among the keywords. */
const CONTEXTUAL: Record<string, string> = {
  miniimp: "def main with input output as or invariant variant forall exists",
  simp: "or invariant variant forall exists",
  curly: "int bool",
  microcaml: "rec",
};

const style = HighlightStyle.define([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: [tags.number, tags.bool], class: "token-literal" },
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.operator, class: "token-operator" },
  { tag: tags.labelName, class: "token-rule" },
  { tag: tags.invalid, class: "token-hole" },
]);

interface Comment {
  closer: string;
  depth: number;
}

/** Colours only: what a text means is always the core's to say. */
export function highlighting(language: Language, isDerivation: boolean): Extension {
  const extra = `${CONTEXTUAL[language.id] ?? ""} ${isDerivation ? "lang where is" : ""}`;
  const keywords = new Set([...language.keywords, ...extra.split(" ")]);
  const parser = StreamLanguage.define<Comment>({
    startState: () => ({ closer: "", depth: 0 }),
    languageData: { commentTokens: { line: "//" } },
    token(stream, comment) {
      if (comment.depth > 0) return continueComment(stream, comment);
      if (stream.eatSpace()) return null;
      if (stream.match(/^\/\/.*/)) return "comment";
      if (stream.match("/*") || (language.id !== "curly" && stream.match("(*"))) {
        Object.assign(comment, { closer: stream.current() === "/*" ? "*/" : "*)", depth: 1 });
        return continueComment(stream, comment);
      }
      if (isDerivation && stream.match(/^(\[\?\]|\?)/)) return "invalid";
      if (isDerivation && stream.match(/^(\[[A-Za-z][\w-]*\]|\([A-Z][\w-]*\))(?=\s*(\/\/.*)?$)/)) return "labelName";
      if (stream.match(/^\d\w*/)) return "number";
      if (!language.imperative && stream.match(/^[\\λ]/)) return "keyword";
      if (stream.match(/^[\p{L}_][\p{L}\p{N}_']*/u)) {
        const word = stream.current();
        return word === "true" || word === "false" ? "bool" : keywords.has(word) ? "keyword" : null;
      }
      return /[(){}[\],;]/.test(stream.next() ?? "") ? null : "operator";
    },
  });
  return [parser, syntaxHighlighting(style)];
}

function continueComment(stream: StringStream, comment: Comment): string {
  while (comment.depth > 0 && !stream.eol()) {
    if (stream.match(comment.closer)) comment.depth--;
    else if (comment.closer === "*)" && stream.match("(*")) comment.depth++;
    else stream.next();
  }
  return "comment";
}
