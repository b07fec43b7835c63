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
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import mini.syntax.text.Cancellation;
import scala.Enumeration;

/** Puts one query to the Princess prover. No other class mentions it, so it loads only when a proof needs it. */
public final class Princess {
    private static final long POLL_MILLIS = 10;
    private static final long STACK_BYTES = 64L << 20;

    private final SimpleAPI prover;
    private final Deadline deadline;
    private final BooleanSupplier isAbandoned;
    private final Map<Monomial, ITerm> constants = new TreeMap<>();

    private Princess(SimpleAPI prover, Deadline deadline, BooleanSupplier isAbandoned) {
        this.prover = prover;
        this.deadline = deadline;
        this.isAbandoned = isAbandoned;
    }

    /** Fits {@link Prover}. Princess cannot be stopped while it loads or reads a formula, so it has its own thread. */
    public static Solver.Answer solve(List<Prop> claims, Deadline deadline) {
        AtomicBoolean isAbandoned = new AtomicBoolean();
        FutureTask<Solver.Answer> task = new FutureTask<>(() -> answer(claims, deadline, isAbandoned::get));
        Thread.ofPlatform().daemon().name("princess").stackSize(STACK_BYTES).start(task);
        try {
            return task.get(deadline.timeLeft().toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException _) {
            return new Solver.NoAnswer();
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            Cancellation.poll();
            return new Solver.NoAnswer();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        } finally {
            isAbandoned.set(true);
        }
    }

    /** For the browser, whose threads take turns: one that only waits would gain nothing there. */
    public static Solver.Answer solveOnThisThread(List<Prop> claims, Deadline deadline) {
        return answer(claims, deadline, deadline::hasPassed);
    }

    private static Solver.Answer answer(List<Prop> claims, Deadline deadline, BooleanSupplier isAbandoned) {
        SimpleAPI prover = loaded();
        try {
            return new Princess(prover, deadline, isAbandoned).search(claims);
        } catch (Deadline.Passed | StackOverflowError | SimpleAPI.SimpleAPIException _) {
            return new Solver.NoAnswer();
        } finally {
            prover.shutDown();
        }
    }

    /** Its theories search while they load, and stay broken if that is stopped. So they load here, undisturbed. */
    private static synchronized SimpleAPI loaded() {
        SimpleAPI prover = SimpleAPI.spawn();
        prover.mulTheory();
        return prover;
    }

    private void stopIfAbandoned() {
        if (isAbandoned.getAsBoolean()) {
            throw new Deadline.Passed();
        }
    }

    /** Scala declares no exceptions, but Princess throws this one. */
    private Solver.Answer search(List<Prop> claims) throws SimpleAPI.SimpleAPIException {
        for (Prop claim : claims) {
            stopIfAbandoned();
            prover.addAssertion(formula(claim));
        }
        Enumeration.Value status = prover.checkSat(false);
        while (status.equals(SimpleAPI.ProverStatus$.MODULE$.Running())) {
            stopIfAbandoned();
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
