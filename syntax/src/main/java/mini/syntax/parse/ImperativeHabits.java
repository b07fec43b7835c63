package mini.syntax.parse;

import static mini.syntax.parse.Habit.Place.*;
import static mini.syntax.parse.Habit.foreign;
import static mini.syntax.parse.Habit.respelled;

import java.util.List;
import mini.syntax.text.Remedies;
import mini.syntax.tree.Language;

/** The {@link Habits} that concern commands. */
final class ImperativeHabits {
    private ImperativeHabits() {}

    static List<Habit> shared(Language language, String assign) {
        String title = language.title();
        String noFunctions = language == Language.MINIIMP
                ? "a program is `def main with input x output y as`, and then its commands"
                : "write the body alone, at the top of the file";
        String result = howToGiveAResult(language);
        String input = switch (language) {
            case MINIIMP -> "the input variable, which the header names, has its value from the start";
            case CURLY -> "assign a value, or any of a range with `x = rand(0, 9);`";
            default -> Remedies.STARTING_VALUES;
        };
        String loop = language == Language.CURLY
                ? "i = 0; while (i < n) { … i = i + 1; }"
                : "i := 0; while i < n do (…; i := i + 1)";
        return List.of(
                foreign(
                        BETWEEN_COMMANDS,
                        Habits.C_TYPES + "|def|function|procedure|fun|fn|func NAME ? (",
                        title + " has no functions, and no `$1 $2(…)`",
                        noFunctions),
                foreign(COMMAND_START, "program|class|public ? NAME", title + " has no `$1`", noFunctions),
                foreign(COMMAND_START, "import|from|using|open ? NAME", title + " has no libraries", "remove the line"),
                foreign(BETWEEN_COMMANDS, "return", title + " has no `return`", result),
                foreign(BETWEEN_COMMANDS, Habits.OUTPUT, title + " has no `$1`", result),
                foreign(BETWEEN_COMMANDS, "read|readln|scanf|cin", title + " reads no input as it runs", input),
                foreign(ANYWHERE, "input|read|read_int ? ( )", title + " reads no input as it runs", input),
                foreign(ANYWHERE, "int ( input ? (", title + " reads no input as it runs", input),
                foreign(BETWEEN_COMMANDS, "for|foreach", "there is no `$1` loop", "use `while`, as in `" + loop + "`"),
                foreign(
                        COMMAND_START,
                        "do|repeat|loop",
                        "there is no `$1` loop",
                        "use `while`, which tests its condition before the body"),
                foreign(
                        COMMAND_START,
                        "until|unless ? NAME|NUMBER|(",
                        "there is no `$1`",
                        "use `while` or `if`, with the opposite condition"),
                foreign(
                        COMMAND_START,
                        "struct|typedef|enum|union ? NAME|{",
                        title + " has no `$1`",
                        "keep each value in a variable of its own"),
                foreign(
                        COMMAND_START,
                        "del|delete|free ? NAME|(",
                        "there is no `$1`",
                        "a variable keeps its value to the end: remove this"),
                respelled(COMMAND_START, "incr|inc NAME", "there is no `$1`", "$2 " + assign + " $2 + 1"),
                respelled(COMMAND_START, "decr|dec NAME", "there is no `$1`", "$2 " + assign + " $2 - 1"),
                foreign(ANYWHERE, "sizeof ? (", "there is no `sizeof`", "integers have no fixed size"),
                foreign(
                        BETWEEN_COMMANDS,
                        "break|continue|goto",
                        "there is no `$1`",
                        "put the reason to stop in the loop's condition, and what is to be skipped under an `if`"),
                foreign(
                        BETWEEN_COMMANDS,
                        "switch|case|match",
                        "there is no `$1`",
                        "write a chain of `if` and `else if`"),
                respelled(BETWEEN_COMMANDS, "NAME + +", "there is no `++`", "$1 " + assign + " $1 + 1"),
                respelled(COMMAND_START, "NAME - -", "there is no `--`", "$1 " + assign + " $1 - 1"),
                respelled(COMMAND_START, "+ + NAME", "there is no `++`", "$3 " + assign + " $3 + 1"),
                respelled(COMMAND_START, "- - NAME ? ;|)|END", "there is no `--`", "$3 " + assign + " $3 - 1"),
                foreign(
                        AFTER_OPERAND,
                        "+|- +|- ? ;|)|END",
                        "there is no `$1$2`",
                        "change the variable in an assignment of its own"),
                foreign(BETWEEN_COMMANDS, "NAME + =", "there is no `+=`", "write `$1 " + assign + " $1 + …`")
                        .fixedBy("$1 " + assign + " $1 +"),
                foreign(BETWEEN_COMMANDS, "NAME -|*|/|% =", "there is no `$2=`", "write `$1 " + assign + " $1 $2 (…)`"),
                foreign(COMMAND_START, "NAME < -", "`<-` does not assign", "write `$1 " + assign + " …`")
                        .fixedBy("$1 " + assign),
                foreign(COMMAND_START, "NAME ==", "`==` does not assign", "write `$1 " + assign + " …`")
                        .fixedBy("$1 " + assign),
                foreign(
                        COMMAND_START,
                        "NAME , NAME ? :=|=|,",
                        "an assignment sets one variable",
                        "assign one at a time; to swap two, keep one in a third variable"),
                foreign(
                        ANYWHERE,
                        assign + " NAME " + assign,
                        "assignments do not chain",
                        "assign one variable at a time"),
                foreign(
                        ANYWHERE,
                        assign + " if",
                        "`if` has no value here",
                        "assign the variable in each branch of the `if`"),
                foreign(ANYWHERE, assign + " NUMBER , NUMBER", "a number has no `,`", "write its digits together"),
                foreign(
                                ANYWHERE,
                                "+|-|*|%|and|or \\",
                                "`\\` does not continue a line",
                                "remove it: an expression goes on in the next line anyway")
                        .fixedBy("$1"),
                foreign(ANYWHERE, "else :", "no `:` follows `else`", "remove the `:`")
                        .fixedBy("else"),
                respelled(COMMAND_START, "%", "`%` does not start a comment", "//"));
    }

    static List<Habit> imp(Language language) {
        String title = language.title();
        String grouping = "remove it, and put `( )` around a body of several commands";
        return List.of(
                foreign(
                        ANYWHERE,
                        ":= not",
                        "variables hold integers, not conditions",
                        "write `if b then x := 1 else x := 0`"),
                foreign(
                        ANYWHERE,
                        "input|output NAME ,",
                        "a program has one $1",
                        "keep one name, and use ordinary variables for the rest"),
                foreign(COMMAND_START, "NAME - NAME ? :=", "a name cannot contain `-`", "write `$1_$3`"),
                respelled(AFTER_OPERAND, "otherwise", "there is no `otherwise`", "else"),
                foreign(
                        AFTER_OPERAND,
                        "in",
                        "there is no `in` operator",
                        "compare with both bounds, as in `0 <= x and x < n`"),
                foreign(COMMAND_START, "NAME = :", "`=:` does not assign", "write `:=`")
                        .fixedBy("$1 :="),
                foreign(BETWEEN_COMMANDS, "done|od|endwhile|wend", "a loop does not end with `$1`", grouping),
                foreign(
                        BETWEEN_COMMANDS,
                        "fi|endif",
                        "an `if` does not end with `$1`",
                        "remove it, and put `( )` around an `else` branch of several commands"),
                foreign(
                        BETWEEN_COMMANDS,
                        "begin",
                        "commands are grouped with `( )`, not `begin … end`",
                        "write `(` for `begin` and `)` for `end`"),
                foreign(BETWEEN_COMMANDS, "end", "nothing is closed with `end`", grouping),
                foreign(BETWEEN_COMMANDS, "print", title + " has no `print`", howToGiveAResult(language)),
                foreign(
                        BETWEEN_COMMANDS,
                        "assert",
                        title + " has no `assert`",
                        "write `{x > 0}`, which `mini verify` checks"),
                respelled(COMMAND_START, "pass|nop", "there is no `$1`", "skip"),
                foreign(
                        BETWEEN_COMMANDS,
                        Habits.C_TYPES + "|integer|var|let|const NAME ? :=|=|:|,|;",
                        "variables are not declared",
                        "a variable exists once it is assigned: write `$2 := …`"),
                foreign(COMMAND_START, "NAME : =", "`:=` is written without a space", "write `:=`")
                        .fixedBy("$1 :="),
                foreign(
                        COMMAND_START,
                        "NAME : NAME",
                        "variables are not declared",
                        "a variable exists once it is assigned: write `$1 := …`"),
                foreign(
                        ANYWHERE,
                        ":=|+|-|* ! NAME",
                        "`!` is negation, but an integer is needed here",
                        "a variable is read by its name alone: write `$3`"),
                foreign(ANYWHERE, ":= ref", "there are no references", "every variable can be assigned: remove `ref`")
                        .fixedBy(":="),
                foreign(AFTER_OPERAND, ", ? NAME :=", "commands are separated by `;`, not `,`", "write `;`")
                        .fixedBy(";"));
    }

    static List<Habit> curly() {
        return List.of(
                foreign(
                        COMMAND_START,
                        "var|let NAME :",
                        "a type does not follow the name",
                        "write `int $2` or `bool $2`"),
                foreign(ANYWHERE, "} ; ? else", "no `;` stands between `}` and `else`", "remove the `;`")
                        .fixedBy("}"),
                foreign(ANYWHERE, "( *", "`(*` does not start a comment in Curly", "write `/* … */`"),
                foreign(
                        ANYWHERE,
                        "random|randint|randrange ? (",
                        "there is no `$1`",
                        "write `rand(0, 9)` for any integer from 0 to 9"),
                foreign(
                        COMMAND_START,
                        Habits.C_TYPES + " * ? NAME",
                        "Curly has no pointers",
                        "values are integers and booleans"),
                foreign(ANYWHERE, "( " + Habits.C_TYPES + " )", "Curly has no casts", "remove the cast")
                        .fixedBy(""),
                foreign(COMMAND_START, "std : :", "Curly has no libraries", howToGiveAResult(Language.CURLY)),
                foreign(
                        COMMAND_START,
                        "long|short|char|float|double|unsigned|boolean|integer|const|let|auto ? NAME =|;|,|NAME",
                        "Curly has no `$1`",
                        "values are integers and booleans: declare with `int`, `bool` or `var`"),
                foreign(BETWEEN_COMMANDS, "NAME :=", "`:=` does not assign in Curly", "write `$1 = …;`")
                        .fixedBy("$1 ="),
                respelled(AFTER_OPERAND, "and", "there is no `and` operator", "&&"),
                respelled(AFTER_OPERAND, "or", "there is no `or` operator", "||"),
                foreign(ANYWHERE, "not ? NAME|(", "there is no `not` operator", "write `!(…)`"),
                foreign(
                        ANYWHERE,
                        ") then|:",
                        "no `$2` follows a condition",
                        "write `if (…) { … }` or `while (…) { … }`"),
                foreign(ANYWHERE, ") do", "no `do` follows a condition", "write `while (…) { … }`")
                        .fixedBy(")"),
                foreign(COMMAND_START, "skip|pass ;", "there is no `$1`", "write `{}` to do nothing")
                        .fixedBy("{}"),
                foreign(
                        COMMAND_START,
                        "exit|abort ? (|;",
                        "there is no `$1`",
                        "`halt;` stops the program, as a failure"),
                foreign(COMMAND_START, "begin|end|done|fi", "there is no `$1`", "statements are grouped with `{ }`"),
                foreign(
                        ANYWHERE,
                        "rand ( )",
                        "`rand` needs its bounds",
                        "write `rand(0, 9)` for any integer from 0 to 9"));
    }

    private static String howToGiveAResult(Language language) {
        return switch (language) {
            case MINIIMP -> "assign the result to the output variable, which the header names";
            case CURLY -> "show a result with `print(x);`";
            default -> "the result is the final state: assign the value to a variable";
        };
    }
}
