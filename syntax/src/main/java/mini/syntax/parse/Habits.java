package mini.syntax.parse;

import static mini.syntax.parse.Habit.Place.*;
import static mini.syntax.parse.Habit.foreign;
import static mini.syntax.parse.Habit.respelled;

import java.util.List;
import java.util.stream.Stream;
import mini.syntax.tree.Language;

/** What people write who know C, Java, Python, Pascal or OCaml. Of two that match at one token, the earlier counts. */
final class Habits {
    static final String C_TYPES = "int|void|bool|boolean|long|short|char|float|double|unsigned|static";
    static final String OUTPUT = "printf|println|puts|write|writeln|cout|echo|print_int|console|system";

    private Habits() {}

    static List<Habit> in(Language language) {
        Stream<List<Habit>> tables = switch (language) {
            case MINIIMP, SIMP ->
                Stream.of(ImperativeHabits.imp(language), ImperativeHabits.shared(language, ":="), operators());
            case CURLY -> Stream.of(ImperativeHabits.curly(), ImperativeHabits.shared(language, "="), operators());
            case MINIFUN, MICROCAML, EXP, LAMBDA -> Stream.of(functional(language), operators());
        };
        return tables.flatMap(List::stream).toList();
    }

    private static List<Habit> operators() {
        return List.of(
                respelled(ANYWHERE, "elif|elsif|elseif", "there is no `$1`", "else if"),
                respelled(AFTER_OPERAND, "mod|rem", "there is no `$1` operator", "%"),
                respelled(AFTER_OPERAND, "div", "there is no `$1` operator", "/"),
                foreign(
                        AFTER_OPERAND,
                        "xor",
                        "there is no `xor` operator",
                        "compare two conditions, as in `(a < b) != (c < d)`"),
                respelled(AFTER_OPERAND, "andalso", "there is no `$1` operator", "&&"),
                respelled(AFTER_OPERAND, "orelse", "there is no `$1` operator", "||"),
                respelled(AFTER_OPERAND, "is not", "there is no `is not` operator", "!="),
                respelled(AFTER_OPERAND, "is", "there is no `is` operator", "=="),
                respelled(AFTER_OPERAND, "== =", "there is no `===` operator", "=="),
                respelled(AFTER_OPERAND, "!=|~|/ =", "there is no `$1=` operator", "!="),
                respelled(AFTER_OPERAND, "= / =", "there is no `=/=` operator", "!="),
                respelled(AFTER_OPERAND, "<|> =", "`$1=` is written without a space", "$1="),
                respelled(AFTER_OPERAND, "= <", "there is no `=<` operator", "<="),
                respelled(AFTER_OPERAND, "/ \\", "there is no `/\\` operator", "&&"),
                respelled(AFTER_OPERAND, "\\ /", "there is no `\\/` operator", "||"),
                foreign(ANYWHERE, "+|-|*|/ .", "there are no floats, and no `$1.`", "write `$1`")
                        .fixedBy("$1"),
                foreign(
                        AFTER_OPERAND,
                        "land|lor|lxor|lsl|lsr|asr",
                        "there are no bitwise operators, and no `$1`",
                        "use `*`, `/` and `%` with a power of 2"),
                foreign(AFTER_OPERAND, "< <=", "there is no `<<=` operator", "multiply by a power of 2"),
                foreign(AFTER_OPERAND, "> >=", "there is no `>>=` operator", "divide by a power of 2"),
                foreign(AFTER_OPERAND, "< <", "there is no `<<` operator", "multiply by a power of 2"),
                foreign(AFTER_OPERAND, "> >", "there is no `>>` operator", "divide by a power of 2"));
    }

    private static List<Habit> functional(Language language) {
        String title = language.title();
        String arrow = language == Language.MINIFUN ? "=>" : "->";
        String function = "write `fun x " + arrow + " …`";
        String recursive = language == Language.MICROCAML ? "let rec" : "letfun";
        String definition = "write `let $2 x = … in …`, or `" + recursive + "` for `let` if it is recursive";
        String cases = "test the value with `if n = 0 then … else …`";
        String tuples = "take the parts one after another, as in `let f a b = …`";
        return List.of(
                foreign(
                        ANYWHERE,
                        "match|case|switch ? NAME|NUMBER|(|true|false",
                        title + " has no pattern matching with `$1`",
                        cases),
                foreign(
                        ANYWHERE,
                        "function|fn|lambda ? NAME ->|=>|:|.",
                        "a function does not start with `$1`",
                        function),
                foreign(
                        ANYWHERE,
                        "lambda|fn ? NAME",
                        "a function does not start with `$1`",
                        "write `fun x y " + arrow + " …`"),
                foreign(
                        ANYWHERE,
                        C_TYPES + "|def|function|func NAME ? (",
                        "a function is not defined with `$1`",
                        definition),
                foreign(ANYWHERE, "= NAME =>|->", "a function starts with `fun`", "write `fun $2 " + arrow + " …`")
                        .fixedBy("= fun $2 " + arrow),
                foreign(ANYWHERE, "= ( NAME ) =>|->", "a function starts with `fun`", "write `fun $3 " + arrow + " …`")
                        .fixedBy("= fun $3 " + arrow),
                foreign(
                                ANYWHERE,
                                "= ( NAME , NAME ) =>|->",
                                "a function starts with `fun`",
                                "write `fun $3 $5 " + arrow + " …`")
                        .fixedBy("= fun $3 $5 " + arrow),
                foreign(
                        AFTER_OPERAND,
                        "+|-|*|/ =",
                        title + " has no assignment, and no `$1=`",
                        "define the name again, as in `let x = x $1 1 in …`"),
                foreign(ANYWHERE, "let|letfun|rec NAME ~", "there are no labelled parameters", "remove the `~`")
                        .fixedBy("$1 $2 "),
                foreign(ANYWHERE, "function ? (", "a function does not start with `$1`", function),
                foreign(
                        ANYWHERE,
                        "function",
                        title + " has no pattern matching with `function`",
                        function + ", and " + cases),
                foreign(ANYWHERE, "let fun NAME", "`letfun` is one word", "write `" + recursive + " $3`")
                        .fixedBy(recursive + " $3"),
                respelled(ANYWHERE, "letrec ? NAME", "there is no `letrec`", recursive),
                foreign(
                        ANYWHERE,
                        "val|var|const|def|int|bool NAME ? =|:=",
                        "a definition does not start with `$1`",
                        "write `let $2 = … in …`"),
                foreign(
                        ANYWHERE,
                        "let ( )",
                        "there is no unit value `()`, and nothing to print",
                        "the result is the value of the last expression: remove `let () =`"),
                foreign(
                        ANYWHERE,
                        "( )",
                        "there is no unit value `()`",
                        "a function needs an argument: take `_`, and pass `0`"),
                foreign(ANYWHERE, "let ? ( NAME ,", "there are no tuples", "define each name with a `let` of its own"),
                foreign(ANYWHERE, "let ? NAME ,", "there are no tuples", "define each name with a `let` of its own"),
                foreign(ANYWHERE, "fun ? ( NAME ,", "there are no tuples", "write `fun a b " + arrow + " …`"),
                foreign(
                                ANYWHERE,
                                "fun|\\|λ NAME ,",
                                "no `,` stands between parameters",
                                "write `$1 $2 y " + arrow + " …`")
                        .fixedBy("$1 $2"),
                foreign(ANYWHERE, "let|letfun|rec NAME ? ( NAME ,", "there are no tuples", tuples),
                foreign(
                        ANYWHERE,
                        "let|letfun|rec NAME NUMBER|true|false",
                        "a parameter is a name, not a pattern",
                        cases),
                foreign(
                        ANYWHERE,
                        "while|for ? NAME|NUMBER|(|true|not",
                        title + " has no loops",
                        "write a recursive function with `" + recursive + "`"),
                foreign(
                        ANYWHERE,
                        "ref|mutable ? NAME|NUMBER|(",
                        title + " has no references or assignment",
                        "pass the changing value to a recursive function"),
                foreign(
                        ANYWHERE,
                        "type|open|module|import|exception ? NAME",
                        title + " has no `$1`",
                        "a program is one expression, over integers, booleans and functions"),
                foreign(
                        ANYWHERE,
                        "try|raise|failwith",
                        title + " has no exceptions",
                        "test for the bad case with `if`, and return a value"),
                foreign(
                        ANYWHERE,
                        OUTPUT + "|print|print_string|print_endline",
                        title + " has no `$1`",
                        "the result is the value of the last expression"),
                foreign(
                                ANYWHERE,
                                "return",
                                "there is no `return`",
                                "a function's value is that of its body: remove `return`")
                        .fixedBy(""),
                foreign(ANYWHERE, "where ? NAME", "there is no `where`", "define the name first, with `let … in`"),
                foreign(AFTER_OPERAND, ", ? NAME =", "`,` does not join definitions", "write `in let` for `,`")
                        .fixedBy(" in let"),
                foreign(
                        ANYWHERE,
                        "list|array|string|stdlib|math . NAME",
                        title + " has no libraries",
                        "define the function with `let`"),
                foreign(
                        ANYWHERE,
                        "( +|-|/|<|>|= )",
                        "an operator is not a function",
                        "write `fun a b " + arrow + " a $2 b`"),
                foreign(ANYWHERE, ": :", "there are no lists", "values are integers, booleans and functions"),
                foreign(
                        ANYWHERE,
                        "{",
                        "expressions are grouped with `( )`, not `{ }`",
                        "write `( … )`; an `if` is `if … then … else …`"));
    }
}
