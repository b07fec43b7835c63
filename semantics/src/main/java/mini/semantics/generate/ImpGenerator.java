package mini.semantics.generate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Random imperative programs. They end, because each loop has a counter of its own that nothing else assigns. */
public final class ImpGenerator {
    public static final List<String> VARIABLES = List.of("x", "y", "z", "w");

    private static final int MAX_LOOP_NESTING = 2;

    private final RandomChoices random;
    private final Language language;
    private int loopNesting;
    private int loopsLeft = 4;
    private int randsLeft;
    private boolean printsOnTheWay = true;

    public ImpGenerator(RandomChoices random, Language language) {
        this.random = random;
        this.language = language;
    }

    public ImpGenerator withoutLoops() {
        loopsLeft = 0;
        return this;
    }

    /** Leaves a Curly program only its last {@code print}. */
    public ImpGenerator withOnePrint() {
        printsOnTheWay = false;
        return this;
    }

    /** Lets a Curly program use {@code rand} this many times, outside loops. */
    public ImpGenerator withRands(int count) {
        randsLeft = count;
        return this;
    }

    /** A MiniImp program reads {@code x} and returns {@code y}. A Curly program ends by printing its variables. */
    public Program.Imperative program() {
        List<Command> commands = new ArrayList<>();
        for (String name : VARIABLES) {
            boolean isInput = language == Language.MINIIMP && name.equals("x");
            if (!isInput && !(random.has(RandomChoices.Feature.FAULTS) && random.oneIn(12))) {
                commands.add(new Command.Assign(name, leaf(false)));
            }
        }
        for (int i = random.below(3); i >= 0; i--) {
            commands.add(command(3));
        }
        if (language == Language.CURLY) {
            commands.add(print(VARIABLES));
        } else {
            commands.add(new Command.Assign("y", new Expr.Binary(BinaryOperator.ADD, new Expr.Var("y"), integer(1))));
        }
        Command body = new Command.Sequence(commands, Span.NONE);
        return language == Language.MINIIMP
                ? new Program.Imperative("x", "y", body)
                : new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty());
    }

    public Command command(int depth) {
        return switch (depth == 0 ? 0 : random.below(9)) {
            case 1, 2 -> new Command.Sequence(command(depth - 1), command(depth - 1));
            case 3, 4 -> new Command.If(condition(2), command(depth - 1), command(depth - 1));
            case 5, 6 -> loopsLeft > 0 && loopNesting < MAX_LOOP_NESTING ? loop(depth) : command(0);
            case 7 -> language == Language.CURLY && printsOnTheWay ? curlyStatement() : new Command.Skip();
            default -> new Command.Assign(random.pick(VARIABLES), integer(2));
        };
    }

    private Command curlyStatement() {
        if (random.has(RandomChoices.Feature.FAULTS) && random.oneIn(2)) {
            return random.oneIn(4) ? new Command.Halt(Span.NONE) : new Command.Assert(condition(1), Span.NONE);
        }
        return print(List.of(random.pick(VARIABLES)));
    }

    private static Command print(List<String> names) {
        return new Command.Print(names.stream().map(Expr.Var::new).toList(), Span.NONE);
    }

    private Command loop(int depth) {
        loopsLeft--;
        String counter = "i" + loopNesting++;
        Expr bounded = new Expr.Binary(BinaryOperator.LESS, new Expr.Var(counter), new Expr.Num(random.below(5)));
        BinaryOperator and = language == Language.CURLY ? BinaryOperator.AND_THEN : BinaryOperator.AND;
        Expr condition = random.oneIn(3) ? new Expr.Binary(and, bounded, condition(1)) : bounded;
        Command next = new Command.Assign(
                counter, new Expr.Binary(BinaryOperator.ADD, new Expr.Var(counter), new Expr.Num(1)));
        Command body = new Command.Sequence(command(depth - 1), next);
        loopNesting--;
        return new Command.Sequence(new Command.Assign(counter, new Expr.Num(0)), new Command.While(condition, body));
    }

    public Expr integer(int depth) {
        if (language == Language.CURLY && random.fault()) {
            return condition(0);
        } else if (depth == 0 || random.oneIn(4)) {
            return leaf(true);
        } else if (random.has(RandomChoices.Feature.ALL_OPERATORS) && random.oneIn(10)) {
            return new Expr.Unary(UnaryOperator.NEGATE, integer(depth - 1));
        }
        BinaryOperator operator = random.arithmetic();
        // A loop that multiplied two variables could double its numbers' length on every turn.
        boolean literalFactor = operator == BinaryOperator.MULTIPLY && loopNesting > 0;
        return new Expr.Binary(operator, integer(depth - 1), literalFactor ? leaf(false) : integer(depth - 1));
    }

    private Expr leaf(boolean mayRead) {
        if (randsLeft > 0 && loopNesting == 0 && random.oneIn(3)) {
            randsLeft--;
            BigInteger low = random.number();
            return new Expr.Rand(low, low.add(BigInteger.valueOf(random.below(3))), Span.NONE);
        }
        return mayRead && !random.oneIn(3)
                ? new Expr.Var(random.pick(VARIABLES))
                : new Expr.Num(random.number(), Span.NONE);
    }

    public Expr condition(int depth) {
        if (language == Language.CURLY && random.fault()) {
            return leaf(true);
        }
        return switch (depth == 0 ? 5 + random.below(4) : random.below(9)) {
            case 0, 1 -> new Expr.Binary(random.logical(language), condition(depth - 1), condition(depth - 1));
            case 2, 3 -> new Expr.Unary(UnaryOperator.NOT, condition(depth - 1));
            case 5 -> new Expr.Bool(random.oneIn(2));
            default -> new Expr.Binary(random.comparison(), integer(1), integer(1));
        };
    }
}
