package mini.syntax.parse;

import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** Words the error for a character that belongs to no token, by what it means in other languages. */
final class Strays {
    /** A number that is the whole right operand, so that the operator joins no conditions. */
    private static final String MASK = "(?s) ?[0-9]\\w* *(?:[;)\\r\\n].*|(?:then|do|in)\\b.*)?";

    private Strays() {}

    /** The span is a run of one character. */
    static Diagnostic describe(String text, Span span, Language language, boolean isInAssertion) {
        int c = text.codePointAt(span.start());
        boolean visible = !Character.isISOControl(c)
                && Character.isDefined(c)
                && Character.getType(c) != Character.FORMAT
                && Character.getType(c) != Character.SURROGATE;
        String shown = visible ? "`" + new String(Character.toChars(c)) + "`" : String.format("U+%04X", c);
        Diagnostic error = Diagnostic.syntax(span, "unexpected character " + (c == '`' ? "`` ` ``" : shown));
        String after = text.substring(span.end(), Math.min(text.length(), span.end() + 200));
        return switch (c) {
            case '#' -> hash(error, after, language);
            case '&' -> ampersand(error, after);
            case '@' ->
                span.length() == 2 && !language.isImperative()
                        ? error.withHint("there is no `@@`: write `f @@ x` as `f (x)`")
                        : error;
            case '|' -> bar(error, after, isInAssertion);
            case '"', '“', '”' -> error.withHint("there are no strings: values are integers and booleans");
            case '\'' ->
                error.withHint(
                        language.isImperative() || after.matches("(?s)[^\\n]*'.*")
                                ? "there are no strings or characters: values are integers and booleans"
                                : "annotations have no type variables: leave the annotation out");
            case '‘', '’' -> error.withHint("remove the curly quotes; a shell quotes only with the straight `'`");
            case '[', ']' -> error.withHint("there are no lists or arrays, and only `(` and `)` group");
            case '^' ->
                error.withHint(
                        language == Language.CURLY
                                ? "there are no bitwise operators, and no power operator"
                                : "there is no power operator: write `x * x`");
            case '²', '³' ->
                error.withHint(
                        isInAssertion ? "a power is written `x^n`" : "there is no power operator: write `x * x`");
            case '?' -> error.withHint("there is no `c ? a : b`: use `if` and `else`");
            case '←' ->
                language.isImperative()
                        ? respelled(error, language == Language.CURLY ? "=" : ":=")
                        : error.withHint("there is no assignment: write `let x = … in …`");
            case '↦' -> language.isImperative() ? error : error.withHint("a function is written `fun x => …`");
            case '—' -> respelled(error, "-");
            case '`' -> error.withHint("remove the backquotes, which mark code in Markdown");
            default ->
                visible
                        ? error
                        : error.withHint("remove this invisible character").withFix(span, "");
        };
    }

    private static Diagnostic hash(Diagnostic error, String after, Language language) {
        if (after.startsWith("define ")) {
            return error.withHint("there are no macros: keep the value in a variable");
        } else if (after.matches("(?s)(include|import|use|load|!).*")) {
            return error.withHint("there are no libraries or directives: remove the line");
        } else if (!language.isImperative() && after.matches("(?s) (let |[^\\n]*;;).*")) {
            return error.withHint("remove the `#`, which is the prompt of OCaml's top level")
                    .withFix(error.span(), "");
        }
        return error.withHint("a comment starts with `//`").withFix(error.span(), "//");
    }

    private static Diagnostic ampersand(Diagnostic error, String after) {
        return after.matches(MASK)
                ? error.withHint("there are no bitwise operators: the last bit of `x` is `x % 2`")
                : error.withHint("write `&&` for conjunction").withFix(error.span(), "&&");
    }

    private static Diagnostic bar(Diagnostic error, String after, boolean isInAssertion) {
        if (after.startsWith(">")) {
            return error.withHint("there is no `|>`: write `x |> f` as `f x`");
        } else if (after.matches("(?s)[^\\s|][^\\n|]*\\|(?!\\|).*")) {
            return error.withHint(
                    "there is no `|x|`: " + (isInAssertion ? "write `abs(x)`" : "test the sign with `if`"));
        } else if (after.matches(MASK)) {
            return error.withHint("there are no bitwise operators");
        } else if (after.matches("(?s)[^\\n]*->.*")) {
            return error.withHint("there is no pattern matching: test the value with `if`");
        }
        return error.withHint("write `||` for disjunction").withFix(error.span(), "||");
    }

    private static Diagnostic respelled(Diagnostic error, String spelling) {
        return error.withHint("write `" + spelling + "`").withFix(error.span(), spelling);
    }
}
