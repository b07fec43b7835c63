package mini.semantics.logic;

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
import java.util.TreeMap;
import scala.Enumeration;

/** Puts one query to the Princess prover. No other class mentions it, so it loads only when a proof needs it. */
public final class Princess {
    private static final long POLL_MILLIS = 10;

    private final SimpleAPI prover;
    private final Deadline deadline;
    private final Map<Monomial, ITerm> constants = new TreeMap<>();

    private Princess(SimpleAPI prover, Deadline deadline) {
        this.prover = prover;
        this.deadline = deadline;
    }

    /** Fits {@link Prover}. */
    public static Solver.Answer solve(List<Prop> claims, Deadline deadline) {
        SimpleAPI prover = SimpleAPI.spawn();
        try {
            // Its theories search while they load, and stay broken if that is stopped. So they load here, undisturbed.
            prover.mulTheory();
            return new Princess(prover, deadline).answer(claims);
        } catch (Deadline.Passed | StackOverflowError _) {
            return new Solver.NoAnswer();
        } finally {
            shutDown(prover);
        }
    }

    /** The order to stop goes through a queue, which refuses an interrupted thread. */
    private static void shutDown(SimpleAPI prover) {
        boolean wasInterrupted = Thread.interrupted();
        try {
            prover.shutDown();
        } finally {
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Solver.Answer answer(List<Prop> claims) {
        try {
            return search(claims);
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            deadline.check();
            return new Solver.NoAnswer();
        } catch (SimpleAPI.SimpleAPIException _) {
            return new Solver.NoAnswer();
        }
    }

    /** Scala declares no exceptions, but Princess throws both. */
    private Solver.Answer search(List<Prop> claims) throws InterruptedException, SimpleAPI.SimpleAPIException {
        for (Prop claim : claims) {
            deadline.check();
            prover.addAssertion(formula(claim));
        }
        Enumeration.Value status = prover.checkSat(false);
        while (status.equals(SimpleAPI.ProverStatus$.MODULE$.Running())) {
            deadline.check();
            status = prover.getStatus(POLL_MILLIS);
        }
        if (status.equals(SimpleAPI.ProverStatus$.MODULE$.Unsat())) {
            return new Solver.Impossible();
        } else if (!status.equals(SimpleAPI.ProverStatus$.MODULE$.Sat())) {
            return new Solver.NoAnswer();
        }
        return new Solver.Example(prover.withTimeout(deadline.timeLeft().toMillis(), this::model));
    }

    private Model model() {
        Map<Atom, BigInteger> values = new HashMap<>();
        constants.forEach((monomial, constant) -> {
            if (monomial.degree() == 1 && monomial.factors().getFirst().meaning() instanceof Atom.Unknown) {
                values.put(monomial.factors().getFirst(), prover.eval(constant).bigIntValue());
            }
        });
        return new Model(values);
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
                ITerm right = new IIntLit(IdealInt.apply(comparison.right()));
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

    private ITerm term(Polynomial withoutConstant) {
        return withoutConstant.terms().entrySet().stream()
                .map(term -> constant(term.getKey()).$times(IdealInt.apply(term.getValue())))
                .reduce(ITerm::$plus)
                .orElseThrow();
    }

    private ITerm constant(Monomial monomial) {
        ITerm constant = constants.get(monomial);
        if (constant == null) {
            constant = prover.createConstant();
            constants.put(monomial, constant);
            if (monomial.degree() > 1) {
                Monomial last = Monomial.of(monomial.factors().getLast());
                prover.addAssertion(constant.$eq$eq$eq(prover.mult(constant(monomial.over(last)), constant(last))));
            }
        }
        return constant;
    }
}
