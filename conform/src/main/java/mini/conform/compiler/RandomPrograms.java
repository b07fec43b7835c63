package mini.conform.compiler;

import java.util.ArrayList;
import java.util.List;
import mini.semantics.generate.RandomChoices;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/**
 * Programs that are hard on a register allocator. Unlike an interpreter's tests they have up to ten variables, and
 * nearly every value reaches the result, so that a lost one shows.
 */
final class RandomPrograms {
    private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "g");
    private static final List<String> COUNTERS = List.of("i", "j");

    private final RandomChoices random;
    private final List<String> defined = new ArrayList<>(List.of("x"));
    private int loopsAround;

    private RandomPrograms(RandomChoices random) {
        this.random = random;
    }

    static Program.Imperative next(RandomChoices random) {
        return new Program.Imperative("x", "y", new RandomPrograms(random).body());
    }

    private Command body() {
        List<Command> commands = new ArrayList<>();
        for (String name : NAMES.subList(0, 1 + random.below(NAMES.size()))) {
            commands.add(new Command.Assign(name, integer(random.below(3))));
            defined.add(name);
            if (random.oneIn(2)) {
                commands.add(command(2));
            }
        }
        Expr result = variable();
        for (String name : defined) {
            result = random.oneIn(8) ? result : binary(plusOrMinus(), result, new Expr.Var(name));
        }
        commands.add(new Command.Assign("y", result));
        return new Command.Sequence(commands, Span.NONE);
    }

    private Command command(int depth) {
        return switch (depth == 0 ? 5 + random.below(6) : random.below(8)) {
            case 0, 1 -> new Command.If(condition(1), command(depth - 1), command(depth - 1));
            case 2 -> loop(depth);
            case 3, 4 -> new Command.Sequence(command(depth - 1), command(depth - 1));
            case 5 -> new Command.Assign(random.pick(defined), integer(1));
            case 10 -> new Command.Skip();
            default -> {
                String name = random.pick(defined);
                Expr old = new Expr.Var(name);
                Expr change = integer(1);
                yield new Command.Assign(
                        name,
                        random.oneIn(4) ? binary(plusOrMinus(), change, old) : binary(plusOrMinus(), old, change));
            }
        };
    }

    /** Nothing else assigns its counter, so it ends. */
    private Command loop(int depth) {
        String name = COUNTERS.get(loopsAround++);
        Expr counter = new Expr.Var(name);
        Command body = command(depth - 1);
        loopsAround--;
        Expr start = random.oneIn(2) ? number() : binary(BinaryOperator.SUBTRACT, variable(), number());
        Command step = new Command.Assign(name, binary(BinaryOperator.ADD, counter, new Expr.Num(3)));
        Expr guard = binary(BinaryOperator.LESS, counter, new Expr.Num(9));
        return new Command.Sequence(
                new Command.Assign(name, start), new Command.While(guard, new Command.Sequence(body, step)));
    }

    private Expr integer(int depth) {
        if (depth == 0) {
            return random.oneIn(4) ? number() : variable();
        }
        BinaryOperator operator = random.oneIn(4) ? BinaryOperator.MULTIPLY : plusOrMinus();
        return binary(operator, integer(random.below(depth)), integer(random.below(depth)));
    }

    private Expr condition(int depth) {
        return switch (depth == 0 ? 3 : random.below(8)) {
            case 0 -> binary(BinaryOperator.AND, condition(0), random.oneIn(4) ? new Expr.Bool(true) : condition(0));
            case 1, 2 -> new Expr.Unary(UnaryOperator.NOT, condition(0));
            default -> binary(BinaryOperator.LESS, integer(0), integer(random.below(2)));
        };
    }

    private BinaryOperator plusOrMinus() {
        return random.oneIn(2) ? BinaryOperator.ADD : BinaryOperator.SUBTRACT;
    }

    private Expr variable() {
        return new Expr.Var(random.pick(defined));
    }

    private Expr number() {
        return new Expr.Num(random.below(10));
    }

    private static Expr binary(BinaryOperator operator, Expr left, Expr right) {
        return new Expr.Binary(operator, left, right);
    }
}
