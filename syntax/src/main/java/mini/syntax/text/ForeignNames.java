package mini.syntax.text;

import java.util.Locale;
import java.util.Optional;

/** Words that other languages predefine. Here they are ordinary names, so they come to light as unbound ones. */
public final class ForeignNames {
    private ForeignNames() {}

    /** What to write instead, in a functional language. */
    public static Optional<String> hint(String name) {
        String hint = switch (name) {
            case "mod", "rem" -> "the remainder is written `a % b`";
            case "div" -> "the quotient is written `a / b`";
            case "andalso", "AND" -> "conjunction is written `a && b`";
            case "orelse", "OR" -> "disjunction is written `a || b`";
            case "land", "lor", "lxor", "lnot", "lsl", "lsr", "asr" ->
                "there are no bitwise operators: use `*`, `/` and `%` with a power of 2";
            case "is" -> "equality is written `a = b`";
            case "return" -> "a function's value is that of its body: remove `return`";
            case "begin" -> "write `(` for `begin` and `)` for `end`";
            case "end", "fi", "endif" ->
                "nothing closes an `if` or a `let`: remove `" + name + "`, or group with `( )`";
            case "where" -> "there is no `where`: define the name first, with `let … in`";
            case "lambda", "function", "fn" -> "a function is written `fun x -> …`";
            case "for", "while" -> "there are no loops: write a recursive function";
            case "open", "import" -> "there are no libraries: remove the line";
            case "Some" -> "there are no constructors: values are integers, booleans and functions";
            case "ref" -> "there are no references: pass the changing value to a recursive function";
            case "raise", "failwith", "assert" -> "there are no exceptions: test with `if`, and return a value";
            case "eq0", "equals0" -> "`" + name + "` is Micro-OCaml's: write `e = 0`";
            case "print", "printf", "print_int", "print_string", "print_endline" ->
                "nothing is printed as a program runs: its result is the value of its last expression";
            case "succ", "pred", "abs", "min", "max", "pow", "sqrt", "fst", "snd" ->
                "no functions are predefined: define `" + name + "` with `let`";
            default -> null;
        };
        return Optional.ofNullable(hint).or(() -> constant(name));
    }

    /** What to write instead of another language's constant, in any language. */
    public static Optional<String> constant(String name) {
        return switch (name) {
            case "True", "TRUE", "False", "FALSE" -> Optional.of("write `" + name.toLowerCase(Locale.ROOT) + "`");
            case "None", "null", "NULL", "nil" ->
                Optional.of("there is no `" + name + "`: use a number, such as 0 or -1");
            default -> Optional.empty();
        };
    }
}
