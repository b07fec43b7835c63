package mini.syntax.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.UnaryOperator;

/** Questions about imperative trees that several passes ask. */
public final class Trees {
    private Trees() {}

    /** Whether the expression is a {@code b} rather than an {@code a} in the grammars of MiniImp and SIMP. */
    public static boolean isCondition(Expr expr) {
        return switch (expr) {
            case Expr.Bool _ -> true;
            case Expr.Unary unary -> unary.operator() == UnaryOperator.NOT;
            case Expr.Binary binary -> !binary.operator().isArithmetic();
            case Expr.Num _, Expr.Var _, Expr.Rand _ -> false;
        };
    }

    /** The command and all those inside it, in source order. */
    public static List<Command> commands(Command command) {
        List<Command> all = new ArrayList<>();
        ArrayDeque<Command> pending = new ArrayDeque<>(List.of(command));
        while (!pending.isEmpty()) {
            all.add(pending.pop());
            List<Command> children = switch (all.getLast()) {
                case Command.Sequence sequence -> sequence.commands();
                case Command.If branch -> List.of(branch.thenBranch(), branch.elseBranch());
                case Command.While loop -> List.of(loop.body());
                default -> List.of();
            };
            children.reversed().forEach(pending::push);
        }
        return all;
    }

    /** The expressions that the command itself evaluates, without those of its parts. */
    public static List<Expr> ownExpressions(Command command) {
        return switch (command) {
            case Command.Assign assign -> List.of(assign.value());
            case Command.If branch -> List.of(branch.condition());
            case Command.While loop -> List.of(loop.condition());
            case Command.Assert check -> List.of(check.condition());
            case Command.Print print -> List.copyOf(print.variables());
            case Command.Skip _, Command.Sequence _, Command.Halt _ -> List.of();
        };
    }

    /** The expression and all those inside it, in source order. */
    public static List<Expr> subexpressions(Expr expr) {
        List<Expr> all = new ArrayList<>();
        ArrayDeque<Expr> pending = new ArrayDeque<>(List.of(expr));
        while (!pending.isEmpty()) {
            all.add(pending.pop());
            if (all.getLast() instanceof Expr.Binary binary) {
                pending.push(binary.right());
                pending.push(binary.left());
            } else if (all.getLast() instanceof Expr.Unary unary) {
                pending.push(unary.operand());
            }
        }
        return all;
    }

    public static SequencedSet<String> variables(Expr expr) {
        SequencedSet<String> names = new LinkedHashSet<>();
        for (Expr part : subexpressions(expr)) {
            if (part instanceof Expr.Var variable) {
                names.add(variable.name());
            }
        }
        return names;
    }

    /** Every variable that a run may read or assign, in order of first mention. */
    public static SequencedSet<String> variables(Command command) {
        SequencedSet<String> names = new LinkedHashSet<>();
        for (Command part : commands(command)) {
            if (part instanceof Command.Assign assign) {
                names.add(assign.target().text());
            }
            ownExpressions(part).forEach(expr -> names.addAll(variables(expr)));
        }
        return names;
    }

    public static boolean usesRand(Command command) {
        return commands(command).stream()
                .flatMap(part -> ownExpressions(part).stream())
                .anyMatch(expr -> subexpressions(expr).stream().anyMatch(Expr.Rand.class::isInstance));
    }
}
