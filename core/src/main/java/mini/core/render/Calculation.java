package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mini.semantics.prove.WeakestPrecondition;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;

/** A program with the weakest precondition written between its commands. The text is itself a column of triples. */
public final class Calculation {
    private static final Style ASCII = Style.ascii(Language.SIMP);
    private static final Style SYMBOLS = Style.of(Language.SIMP);

    private record Line(int indent, Function<Style, String> content) {}

    private final List<Line> lines = new ArrayList<>();

    private Calculation() {}

    public static Calculation ofResult(Expr formula) {
        Calculation calculation = new Calculation();
        calculation.add(0, style -> OneLine.of(formula, style));
        return calculation;
    }

    public static Calculation ofSteps(Command body, Expr postcondition, WeakestPrecondition wp) {
        Calculation calculation = new Calculation();
        calculation.block(body, postcondition, 0, wp);
        return calculation;
    }

    public static String text(Expr formula) {
        return OneLine.of(formula, ASCII);
    }

    private void add(int indent, Function<Style, String> content) {
        lines.add(new Line(indent, content));
    }

    private void assertion(int indent, Expr formula) {
        add(indent, style -> "{" + OneLine.of(formula, style) + "}");
    }

    private void block(Command command, Expr post, int indent, WeakestPrecondition wp) {
        assertion(indent, wp.before(command));
        command(command, "", indent, wp);
        assertion(indent, post);
    }

    private void command(Command command, String end, int indent, WeakestPrecondition wp) {
        switch (command) {
            case Command.Sequence(List<Command> commands, var _) -> {
                for (Command part : commands.subList(0, commands.size() - 1)) {
                    command(part, ";", indent, wp);
                    assertion(indent, wp.after(part));
                }
                command(commands.getLast(), end, indent, wp);
            }
            case Command.If(Expr condition, Command thenBranch, Command elseBranch, var _) -> {
                add(indent, style -> "if " + OneLine.of(condition, style) + " then (");
                block(thenBranch, wp.after(thenBranch), indent + 1, wp);
                add(indent, _ -> ") else (");
                block(elseBranch, wp.after(elseBranch), indent + 1, wp);
                add(indent, _ -> ")" + end);
            }
            case Command.While loop -> {
                add(indent, style -> "while " + OneLine.of(loop.condition(), style) + " do (");
                block(loop.body(), wp.after(loop.body()), indent + 1, wp);
                add(indent, _ -> ")" + end);
            }
            case Command.Assign(Name target, Expr value, var _) ->
                add(indent, style -> target.text() + " := " + OneLine.of(value, style) + end);
            default -> add(indent, _ -> "skip" + end);
        }
    }

    public String text() {
        return lines.stream()
                .map(line -> "  ".repeat(line.indent()) + line.content().apply(ASCII) + "\n")
                .collect(joining());
    }

    public String latex(boolean standalone) {
        String rows = lines.stream()
                .map(line -> "\\hangindent=" + (line.indent() + 2) + "em\\hspace*{" + line.indent() + "em}"
                        + Latex.typewriter(line.content().apply(SYMBOLS)) + "\\par\n")
                .collect(joining());
        String body = "\\begin{flushleft}\n" + rows + "\\end{flushleft}\n";
        return standalone ? Latex.document(false, "amssymb", body) : body;
    }
}
