package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import mini.syntax.parse.Trees;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** Rewrites a command by the standard laws of loops, so that two forms of one loop meet. Final states stay the same. */
final class LoopLaws {
    private LoopLaws() {}

    /** The commands to run one after the other, with no sequence and no {@code skip} among them. */
    static List<Command> normalised(Command command) {
        Cancellation.poll();
        return switch (command) {
            case Command.Skip _ -> List.of();
            case Command.Sequence sequence -> {
                List<Command> all = new ArrayList<>();
                sequence.commands().forEach(part -> normalised(part).forEach(next -> append(all, next)));
                yield all;
            }
            case Command.If(Expr.Bool test, Command yes, Command no, var _) -> normalised(test.value() ? yes : no);
            case Command.If(Expr b, Command yes, Command no, var _) -> conditional(b, normalised(yes), normalised(no));
            case Command.While loop when loop.condition() instanceof Expr.Bool test && !test.value() -> List.of();
            case Command.While loop -> List.of(loop(loop.condition(), normalised(loop.body())));
            default -> List.of(command);
        };
    }

    /** Whether the laws leave it with fewer loops, conditionals or assignments. */
    static boolean shorten(Command command) {
        return size(joined(normalised(command))) < size(command);
    }

    private static long size(Command command) {
        return Trees.commands(command).stream()
                .filter(part -> !Trees.ownExpressions(part).isEmpty())
                .count();
    }

    /** After {@code while b do c}, the test {@code b} is false. */
    private static void append(List<Command> all, Command next) {
        String over = !all.isEmpty() && all.getLast() instanceof Command.While loop ? text(loop.condition()) : "";
        if (next instanceof Command.If choice && text(choice.condition()).equals(over)) {
            normalised(choice.elseBranch()).forEach(part -> append(all, part));
        } else if (next instanceof Command.While loop && isPeeled(all, loop)) {
            all.removeLast();
            append(all, next);
        } else if (!(next instanceof Command.While loop
                && text(loop.condition()).equals(over))) {
            all.add(next);
        }
    }

    /** {@code (if b then c else skip); while b do c} is {@code while b do c}. */
    private static boolean isPeeled(List<Command> before, Command.While loop) {
        return !before.isEmpty()
                && text(before.getLast())
                        .equals(text(new Command.If(loop.condition(), loop.body(), joined(List.of()))));
    }

    private static List<Command> conditional(Expr b, List<Command> yes, List<Command> no) {
        // if b then (c; while b do c) else skip is while b do c.
        if (no.isEmpty() && !yes.isEmpty() && yes.getLast() instanceof Command.While last) {
            Command front = joined(yes.subList(0, yes.size() - 1));
            if (text(last.condition()).equals(text(b))
                    && (yes.size() == 1 || text(front).equals(text(last.body())))) {
                return List.of(last);
            }
        }
        // if b then (c1; c) else (c2; c) is (if b then c1 else c2); c.
        int shared = 0;
        while (shared < Math.min(yes.size(), no.size())
                && text(yes.reversed().get(shared)).equals(text(no.reversed().get(shared)))) {
            shared++;
        }
        List<Command> all = new ArrayList<>();
        all.add(new Command.If(
                b, joined(yes.subList(0, yes.size() - shared)), joined(no.subList(0, no.size() - shared))));
        yes.subList(yes.size() - shared, yes.size()).forEach(part -> append(all, part));
        return all;
    }

    /** {@code while b do (c; if b then c else skip)} and {@code while b do (c; while b do c)} are {@code while b do c}. */
    private static Command.While loop(Expr b, List<Command> body) {
        if (body.size() == 1
                && body.getFirst() instanceof Command.If choice
                && text(choice.condition()).equals(text(b))) {
            return loop(b, normalised(choice.thenBranch()));
        } else if (body.size() == 1
                && body.getFirst() instanceof Command.While inner
                && text(inner.condition()).equals(text(b))) {
            return inner;
        } else if (body.size() > 1 && !(body.getLast() instanceof Command.Assign)) {
            Command.While once = loop(b, body.subList(0, body.size() - 1));
            if (text(body.getLast()).equals(text(once)) || isNested(body.getLast(), once)) {
                return once;
            }
        }
        return new Command.While(b, joined(body));
    }

    /** Whether it is {@code if b then (c; if b then c else skip) else skip}, to any depth. */
    private static boolean isNested(Command last, Command.While once) {
        return last instanceof Command.If(Expr b, Command yes, Command.Skip _, var _)
                && text(loop(b, normalised(yes))).equals(text(once));
    }

    static Command joined(List<Command> commands) {
        return commands.isEmpty()
                ? new Command.Skip()
                : commands.size() == 1 ? commands.getFirst() : new Command.Sequence(commands, Span.NONE);
    }

    private static String text(Expr expr) {
        return OneLine.of(expr, Style.of(Language.MINIIMP));
    }

    private static String text(Command command) {
        return OneLine.of(new Program.Imperative("", "", command), Style.of(Language.MINIIMP));
    }
}
