package mini.conform.compiler;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mini.compiler.flow.IntSet;
import mini.compiler.flow.Live;
import mini.compiler.flow.Names;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Graph;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.graph.ImpStatement;
import mini.syntax.parse.Trees;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;

/** Finds the traits of a program. */
final class Traits {
    private static final int MANY = 4;

    private final Set<Trait> found = EnumSet.of(Trait.PROGRAM);
    private final Graph<ImpStatement> graph;
    private final Names names;
    private final List<IntSet> liveAfter;

    private Traits(Program.Imperative program) {
        graph = GraphBuilder.minimal(program);
        names = new Names(graph);
        liveAfter = Solver.solve(graph, new Live<>(graph, names)).after();
    }

    static Set<Trait> of(Program.Imperative program) {
        Traits traits = new Traits(program);
        traits.note(Trait.THIRD_VARIABLE, traits.names.all().size() > 2);
        Trees.commands(program.body()).forEach(traits::command);
        IntStream.range(0, traits.graph.size()).forEach(traits::block);
        return traits.found;
    }

    private void note(Trait trait, boolean isPresent) {
        if (isPresent) {
            found.add(trait);
        }
    }

    private void command(Command command) {
        note(Trait.SKIP, command instanceof Command.Skip);
        note(Trait.SEQUENCE, command instanceof Command.Sequence);
        boolean hasControl = found.contains(Trait.IF) || found.contains(Trait.LOOP);
        note(Trait.MIXED_CONTROL, hasControl && (command instanceof Command.If || command instanceof Command.While));
        note(Trait.IF, command instanceof Command.If);
        note(Trait.LOOP, command instanceof Command.While);
        note(
                Trait.TWO_IFS,
                command instanceof Command.Sequence sequence
                        && sequence.commands().stream()
                                        .filter(Command.If.class::isInstance)
                                        .count()
                                > 1);
        Trees.ownExpressions(command)
                .forEach(whole -> Trees.subexpressions(whole).forEach(this::expression));
    }

    private void expression(Expr expr) {
        note(Trait.LOGIC, expr instanceof Expr.Unary);
        note(Trait.CONSTANT_OPERATION, isConstant(expr) && !(expr instanceof Expr.Num));
        if (expr instanceof Expr.Binary(BinaryOperator operator, Expr left, Expr right, var _)) {
            note(Trait.PLUS, operator == BinaryOperator.ADD);
            note(Trait.MINUS, operator == BinaryOperator.SUBTRACT);
            note(Trait.TIMES, operator == BinaryOperator.MULTIPLY);
            note(Trait.LOGIC, operator.isLogical());
            note(Trait.NESTED_EXPRESSION, left instanceof Expr.Binary || right instanceof Expr.Binary);
            note(
                    Trait.CONSTANT_ON_THE_LEFT,
                    operator == BinaryOperator.SUBTRACT && isConstant(left) && !isConstant(right));
            note(Trait.NEUTRAL_OPERAND, !isConstant(expr) && (isNeutral(operator, left) || isNeutral(operator, right)));
        }
    }

    private static boolean isConstant(Expr expr) {
        return Trees.variables(expr).isEmpty();
    }

    private static boolean isNeutral(BinaryOperator operator, Expr operand) {
        return operator.isArithmetic()
                && operand instanceof Expr.Num(BigInteger n, var _)
                && (n.signum() == 0 || (operator == BinaryOperator.MULTIPLY && n.equals(BigInteger.ONE)));
    }

    private void block(int block) {
        note(Trait.PRESSURE, liveAfter.get(block).members().size() >= MANY);
        graph.block(block).successors().stream()
                .filter(head -> head < block)
                .forEach(head -> note(Trait.KEPT_IN_LOOP, keepsValue(head, block)));
        if (!(statement(block) instanceof ImpStatement.Assign(String x, Expr value, var _))) {
            return;
        }
        note(
                Trait.OWN_OPERAND,
                value instanceof Expr.Binary(var _, Expr left, Expr right, var _)
                        && Trees.variables(right).contains(x)
                        && !(left instanceof Expr.Var variable
                                && variable.name().equals(x)));
        note(Trait.DEAD_STORE, !isLive(x, block));
        note(
                Trait.CONSTANT_VARIABLE,
                isConstant(value)
                        && isLive(x, block)
                        && later(block)
                                .anyMatch(other -> statement(other).reads().contains(x)));
        if (value instanceof Expr.Var(String original, var _)) {
            found.add(Trait.COPY);
            note(
                    Trait.CHANGED_COPY,
                    later(block).anyMatch(other -> changes(other, original, x) || changes(other, x, original)));
        }
    }

    /** Whether a variable that the loop does not write is live on its way back. */
    private boolean keepsValue(int head, int last) {
        return names.all().stream()
                .filter(name -> isLive(name, last))
                .anyMatch(name -> IntStream.rangeClosed(head, last)
                        .noneMatch(block -> statement(block).writes().equals(Optional.of(name))));
    }

    private IntStream later(int block) {
        return IntStream.range(block + 1, graph.size());
    }

    /** Whether the block writes one variable while the other is still needed. */
    private boolean changes(int block, String written, String needed) {
        return statement(block).writes().filter(written::equals).isPresent() && isLive(needed, block);
    }

    private boolean isLive(String variable, int afterBlock) {
        return liveAfter.get(afterBlock).contains(names.number(variable));
    }

    private ImpStatement statement(int block) {
        return graph.block(block).statements().getFirst();
    }
}
