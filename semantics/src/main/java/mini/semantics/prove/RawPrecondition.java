package mini.semantics.prove;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;

/** The weakest precondition as it is calculated by hand: by substitution, with nothing simplified. */
public final class RawPrecondition implements Preconditions {
    private static final Assertion ZERO = new Assertion.Num(BigInteger.ZERO, Span.NONE);

    private final AnnotatedProgram program;
    private final boolean isForProof;
    private final IdentityHashMap<Command, Assertion> before = new IdentityHashMap<>();
    private final IdentityHashMap<Command, Assertion> after = new IdentityHashMap<>();
    private final List<SideCondition> sideConditions = new ArrayList<>();

    /** Throws {@link mini.semantics.value.Stuck} if a loop has no invariant or the formula grows too long. */
    public RawPrecondition(AnnotatedProgram program) {
        this(program, false);
    }

    /** For a proof it goes on from each assertion of an outline, and a missing invariant is {@code true}. */
    RawPrecondition(AnnotatedProgram program, boolean isForProof) {
        this.program = program;
        this.isForProof = isForProof;
        wp(program.body(), program.postcondition());
    }

    private Assertion wp(Command command, Assertion needed) {
        Cancellation.poll();
        after.put(command, needed);
        Assertion post = firstOr(program.after(command), needed);
        Assertion pre = switch (command) {
            case Command.Assign(Name x, Expr a, var _) ->
                defined(a).and(Assertions.substitute(post, Map.of(x.text(), Assertions.of(a))));
            case Command.Sequence(List<Command> commands, var _) -> {
                Assertion middle = post;
                for (Command part : commands.reversed()) {
                    middle = wp(part, middle);
                }
                yield middle;
            }
            case Command.If(Expr b, Command yes, Command no, var _) ->
                defined(b)
                        .and(new Assertion.Binary(
                                BinaryOperator.OR_ELSE,
                                Assertions.of(b).and(wp(yes, post)),
                                Assertions.of(b).not().and(wp(no, post))));
            case Command.While loop -> invariantOf(loop, post);
            default -> post;
        };
        Preconditions.limitLength(Assertions.parts(pre).size() / 2.0, command);
        before.put(command, pre);
        return firstOr(program.before(command), pre);
    }

    private Assertion firstOr(List<Assertion> written, Assertion calculated) {
        return isForProof && !written.isEmpty() ? written.getFirst() : calculated;
    }

    private Assertion invariantOf(Command.While loop, Assertion post) {
        Assertion invariant = program.invariantOrTrue(loop);
        Span place = isForProof
                ? loop.span()
                : Preconditions.requireInvariant(program, loop).place();
        Assertion test = Assertions.of(loop.condition());
        sideConditions.addFirst(new SideCondition(Condition.Kind.EXIT, place, invariant.and(test.not()), post));
        sideConditions.addFirst(
                new SideCondition(Condition.Kind.PRESERVED, place, invariant.and(test), wp(loop.body(), invariant)));
        if (!(defined(loop.condition()) instanceof Assertion.Bool)) {
            sideConditions.addFirst(new SideCondition(
                    Condition.Kind.DIVISOR, loop.condition().span(), invariant, defined(loop.condition())));
        }
        return invariant;
    }

    /** That no divisor that is evaluated is zero. */
    private static Assertion defined(Expr expr) {
        if (expr instanceof Expr.Unary unary) {
            return defined(unary.operand());
        }
        if (!(expr instanceof Expr.Binary(BinaryOperator operator, Expr left, Expr right, var _))) {
            return Assertion.of(true);
        }
        Assertion second = defined(right);
        boolean divides = operator == BinaryOperator.DIVIDE || operator == BinaryOperator.REMAINDER;
        if (divides && !(right instanceof Expr.Num literal && literal.value().signum() != 0)) {
            second = second.and(new Assertion.Binary(BinaryOperator.NOT_EQUAL, Assertions.of(right), ZERO));
        } else if (operator.isShortCircuit() && !(second instanceof Assertion.Bool)) {
            second = new Assertion.Binary(
                    operator == BinaryOperator.OR_ELSE ? operator : BinaryOperator.IMPLIES,
                    Assertions.of(left),
                    second);
        }
        return defined(left).and(second);
    }

    @Override
    public Assertion before(Command command) {
        return requireNonNull(before.get(command));
    }

    @Override
    public Assertion after(Command command) {
        return requireNonNull(after.get(command));
    }

    @Override
    public List<SideCondition> sideConditions() {
        return sideConditions;
    }
}
