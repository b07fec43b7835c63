package mini.semantics.bigstep;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.OptionalInt;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.value.Fingerprints;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * A goal-directed search for a derivation. The rules call it for their premises. It counts the steps and, if asked, keeps
 * the tree.
 */
public final class DerivationSearch {
    /** A judgment that lacks its result of type {@code R}. */
    public interface Goal<R> {
        Span span();

        /** Applies the one rule that fits. */
        Outcome<R> apply();

        Formula question(Notation notation);

        Formula answer(R result, Notation notation);

        /** Empty for a goal that cannot lead to itself. */
        default OptionalInt fingerprint(Fingerprints fingerprints) {
            return OptionalInt.empty();
        }
    }

    /** How a rule ends. A last premise with the rule's own result is handed back, so a loop or tail call needs no stack. */
    public sealed interface Outcome<R> {}

    public record Result<R>(R value) implements Outcome<R> {}

    public record LastPremise<R>(Goal<R> goal) implements Outcome<R> {}

    private final boolean keepsTree;
    private final long maxSteps;
    private final ArrayDeque<Derivation> open = new ArrayDeque<>();
    private final OpenGoals openGoals = new OpenGoals();
    private @Nullable Derivation root;
    private long steps;
    private int nesting;
    private int maxNesting = Integer.MAX_VALUE;
    private long maxCalls = Long.MAX_VALUE;

    /** The calls that wait for a result. A tail call takes its caller's place, so each nested premise has at most one. */
    private long calls;

    private boolean premiseHasCall;
    private int widestInteger;

    private DerivationSearch(boolean keepsTree, long maxSteps) {
        this.keepsTree = keepsTree;
        this.maxSteps = maxSteps;
    }

    public static DerivationSearch withTree(long maxSteps) {
        return new DerivationSearch(true, maxSteps);
    }

    public static DerivationSearch resultOnly(long maxSteps) {
        return new DerivationSearch(false, maxSteps);
    }

    /** The rules recurse on the stack, so its size sets this. */
    public DerivationSearch nestingAtMost(int premises) {
        maxNesting = premises;
        return this;
    }

    public DerivationSearch callsAtMost(long depth) {
        maxCalls = depth;
        return this;
    }

    /** Says that the rule being applied enters a function. */
    void call(Span span) {
        if (!premiseHasCall) {
            premiseHasCall = true;
            if (++calls > maxCalls) {
                throw new Stuck(Faults.tooDeep(maxCalls, span));
            }
        }
    }

    /** The tree so far. After {@link Stuck}, it is partial. */
    public Derivation tree() {
        return requireNonNull(root);
    }

    /** The bits, with the sign, of the largest integer that any judgment has given. */
    public int widestInteger() {
        return widestInteger;
    }

    public <R> R prove(Goal<R> first) {
        int outer = open.size();
        Outcome<R> outcome = new LastPremise<>(first);
        boolean outerHasCall = premiseHasCall;
        premiseHasCall = false;
        nesting++;
        try {
            while (outcome instanceof LastPremise<R>(Goal<R> goal)) {
                begin(goal);
                outcome = goal.apply();
                if (outcome instanceof Result<R>(Value.Int(BigInteger number))) {
                    noteInteger(number, goal.span());
                }
            }
        } catch (Stuck stuck) {
            markInnermost(stuck.reason());
            throw stuck;
        } finally {
            nesting--;
            calls -= premiseHasCall ? 1 : 0;
            premiseHasCall = outerHasCall;
        }
        R result = ((Result<R>) outcome).value();

        while (open.size() > outer) {
            open.pop().conclude(notation -> first.answer(result, notation));
            openGoals.leave();
        }
        return result;
    }

    private void noteInteger(BigInteger number, Span span) {
        widestInteger = Math.max(widestInteger, number.bitLength() + 1);
        if (keepsTree) {
            Stuck.unlessShowable(number, span);
        }
    }

    private void begin(Goal<?> goal) {
        if (keepsTree) {
            Derivation node = new Derivation(goal.span(), goal::question);
            if (open.isEmpty()) {
                root = node;
            } else {
                open.element().add(node);
            }
            open.push(node);
            if (!openGoals.enter(goal)) {
                node.setStatus(Derivation.Status.RECURS);
                open.clear();
                throw Stuck.neverEnds("this goal recurs in its own derivation", goal.span());
            }
        }
        Cancellation.poll();
        if (++steps > maxSteps) {
            throw Stuck.outOfSteps(maxSteps, goal.span());
        } else if (nesting > maxNesting) {
            String message = "the derivation nests more than " + Wording.count(maxNesting, "premise") + " deep";
            throw new Stuck(new Diagnostic(Diagnostic.Kind.LIMIT, goal.span(), message));
        }
    }

    private void markInnermost(Diagnostic reason) {
        if (!open.isEmpty()) {
            open.element()
                    .setStatus(
                            reason.kind() == Diagnostic.Kind.LIMIT ? Derivation.Status.CUT : Derivation.Status.STUCK);
            open.clear();
        }
    }

    /** Names the rule being applied. */
    public void by(String rule) {
        if (keepsTree) {
            open.element().setRule(rule);
        }
    }

    public void sideCondition(Derivation.Text fact) {
        if (keepsTree) {
            open.element().add(Derivation.sideCondition(open.element().span(), fact));
        }
    }
}
