package mini.semantics.logic;

import static java.util.Objects.requireNonNull;

import ap.api.SimpleAPI;
import ap.basetypes.IdealInt;
import ap.parser.IBoolLit;
import ap.parser.IFormula;
import ap.parser.IIntLit;
import ap.parser.ITerm;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import scala.Enumeration;

/** Puts one query to the Princess prover. No other class mentions it, so it loads only when a proof needs it. */
final class Princess {
    private static final long STACK_BYTES = 64L << 20;
    static final ITerm ZERO = number(BigInteger.ZERO);
    static final ITerm ONE = number(BigInteger.ONE);

    private final SimpleAPI prover;
    private final Map<Atom, ITerm> constants = new HashMap<>();
    private final Products products;
    private final Map<List<Polynomial>, Division> divisions = new HashMap<>();

    private record Division(ITerm quotient, ITerm remainder) {}

    /** What to forget about a query. If anything is, only an impossibility carries over to the real one. */
    record Relaxation(Set<Atom> leftOpen, boolean isLinear) {
        static final Relaxation NONE = new Relaxation(Set.of(), false);
    }

    private Princess(SimpleAPI prover, Relaxation relaxation) {
        this.prover = prover;
        this.products = new Products(prover, !relaxation.isLinear());
    }

    static Solver.Answer solve(List<Prop> claims, Relaxation relaxation, long millis) {
        SimpleAPI prover = SimpleAPI.spawn();
        // Princess looks at the clock only now and then, so the time is kept from outside.
        FutureTask<Solver.Answer> task =
                new FutureTask<>(() -> new Princess(prover, relaxation).answer(claims, relaxation));
        Thread.ofPlatform().name("solver").stackSize(STACK_BYTES).daemon().start(task);
        try {
            return task.get(millis, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof SimpleAPI.SimpleAPIException || e.getCause() instanceof VirtualMachineError) {
                return new Solver.NoAnswer();
            }
            throw new IllegalStateException(e.getCause());
        } catch (TimeoutException | InterruptedException _) {
            task.cancel(true);
            return new Solver.NoAnswer();
        } finally {
            prover.shutDown();
        }
    }

    private Solver.Answer answer(List<Prop> claims, Relaxation relaxation) {
        for (Atom atom : Atom.within(claims)) {
            constants.put(atom, relaxation.leftOpen().contains(atom) ? prover.createConstant() : define(atom));
        }
        claims.forEach(claim -> prover.addAssertion(formula(claim)));
        Enumeration.Value status = prover.checkSat(true);
        if (status.equals(SimpleAPI.ProverStatus$.MODULE$.Unsat())) {
            return new Solver.Impossible();
        } else if (!relaxation.equals(Relaxation.NONE) || !status.equals(SimpleAPI.ProverStatus$.MODULE$.Sat())) {
            return new Solver.NoAnswer();
        }
        Map<Atom, BigInteger> values = new HashMap<>();
        constants.forEach((atom, constant) -> {
            if (atom.meaning() instanceof Atom.Unknown) {
                values.put(atom, prover.eval(constant).bigIntValue());
            }
        });
        return new Solver.Example(new Model(values));
    }

    private ITerm define(Atom atom) {
        return switch (atom.meaning()) {
            case Atom.Unknown _ -> prover.createConstant();
            case Atom.Quotient(Polynomial dividend, Polynomial divisor) ->
                division(dividend, divisor).quotient();
            case Atom.Remainder(Polynomial dividend, Polynomial divisor) ->
                division(dividend, divisor).remainder();
            case Atom.Folded(Polynomial value) -> named(term(value));
            case Atom.Choice(Prop condition, Polynomial value) -> {
                ITerm chosen = prover.createConstant();
                prover.addAssertion(formula(condition)
                        .$amp(chosen.$eq$eq$eq(term(value)))
                        .$bar(formula(condition.not()).$amp(chosen.$eq$eq$eq(ZERO))));
                yield chosen;
            }
        };
    }

    private ITerm named(ITerm value) {
        ITerm name = prover.createConstant();
        prover.addAssertion(name.$eq$eq$eq(value));
        return name;
    }

    /** The remainder is smaller than the divisor and has the sign of the dividend. */
    private Division division(Polynomial dividend, Polynomial divisor) {
        return divisions.computeIfAbsent(List.of(dividend, divisor), _ -> {
            ITerm a = term(dividend);
            ITerm b = term(divisor);
            ITerm quotient = prover.createConstant();
            ITerm multiple = sum(
                    divisor,
                    monomial -> monomial.degree() == 0 ? quotient : products.times(product(monomial), quotient));
            if (divisor.isConstant() && dividend.isAlwaysMultipleOf(divisor.constantTerm())) {
                prover.addAssertion(a.$eq$eq$eq(multiple));
                return new Division(quotient, named(ZERO));
            }
            ITerm remainder = named(a.$minus(multiple));
            ITerm negated = ZERO.$minus(remainder);
            IFormula smallerThanPositive = remainder.$less(b).$amp(negated.$less(b));
            IFormula smallerThanNegative = remainder.$greater(b).$amp(negated.$greater(b));
            IFormula sameSign = a.$greater$eq(ZERO)
                    .$amp(remainder.$greater$eq(ZERO))
                    .$bar(a.$less(ZERO).$amp(remainder.$less$eq(ZERO)));
            prover.addAssertion(b.$eq$eq$eq(ZERO)
                    .$bar(smallerThanPositive.$bar(smallerThanNegative).$amp(sameSign)));
            return new Division(quotient, remainder);
        });
    }

    private IFormula formula(Prop prop) {
        return switch (prop) {
            case Prop.Junction(boolean needsAll, List<Prop> parts) ->
                parts.stream()
                        .map(this::formula)
                        .reduce(needsAll ? IFormula::$amp : IFormula::$bar)
                        .orElse(new IBoolLit(needsAll));
            case Prop.Comparison comparison -> {
                ITerm left = term(comparison.left());
                ITerm right = number(comparison.right());
                yield switch (comparison.operator()) {
                    case LESS -> left.$less(right);
                    case LESS_EQUAL -> left.$less$eq(right);
                    case GREATER -> left.$greater(right);
                    case GREATER_EQUAL -> left.$greater$eq(right);
                    case EQUAL -> left.$eq$eq$eq(right);
                    default -> left.$eq$div$eq(right);
                };
            }
        };
    }

    private ITerm term(Polynomial polynomial) {
        return sum(polynomial, monomial -> monomial.degree() == 0 ? ONE : product(monomial));
    }

    private static ITerm sum(Polynomial polynomial, Function<Monomial, ITerm> valueOf) {
        return polynomial.terms().entrySet().stream()
                .map(term -> valueOf.apply(term.getKey()).$times(IdealInt.apply(term.getValue())))
                .reduce(ITerm::$plus)
                .orElse(ZERO);
    }

    private ITerm product(Monomial monomial) {
        ITerm last = requireNonNull(constants.get(monomial.factors().getLast()));
        if (monomial.degree() == 1) {
            return last;
        }
        ITerm rest = product(new Monomial(monomial.factors().subList(0, monomial.degree() - 1)));
        return products.times(rest, last);
    }

    private static ITerm number(BigInteger value) {
        return new IIntLit(IdealInt.apply(value));
    }
}
