package mini.core.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import mini.core.Configuration;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.Step;
import mini.semantics.smallstep.TermSteps;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** Takes the steps of a program and hands each configuration to an observer. Throws {@link Stuck} after the last one. */
final class Tracer {

    private interface Marker<P> {
        Formula mark(Notation notation, P program, List<P> path);
    }

    private final Consumer<Configuration> observer;
    private final long maxSteps;

    Tracer(Consumer<Configuration> observer, long maxSteps) {
        this.observer = observer;
        this.maxSteps = maxSteps;
    }

    State trace(ImpSteps steps) {
        trace(steps.command(), steps::advance, () -> Optional.of(steps.state()), Notation::command, Command::span);
        return steps.state();
    }

    Term trace(TermSteps steps) {
        trace(steps.term(), steps::advance, Optional::empty, Notation::term, Term::span);
        return steps.term();
    }

    private static <P> void checkSize(P result, Optional<State> state, Span span) {
        state.ifPresent(memory -> memory.toMap().values().forEach(number -> Stuck.unlessShowable(number, span)));
        if (result instanceof Term.Num number) {
            Stuck.unlessShowable(number.value(), span);
        }
    }

    /** A configuration is written once the step from it is known, because that step says where its redex is. */
    private <P> void trace(
            P start,
            Supplier<Optional<Step<P>>> advance,
            Supplier<Optional<State>> memory,
            Marker<P> marker,
            Function<P, Span> span) {
        Optional<Step<P>> arrival = Optional.empty();
        for (long count = 0; ; count++) {
            Cancellation.poll();
            P program = arrival.map(Step::next).orElse(start);
            Optional<State> state = memory.get();
            Optional<Step<P>> departure = Optional.empty();
            try {
                departure = advance.get();
                departure.ifPresent(step -> checkSize(
                        step.result().getLast(),
                        memory.get(),
                        span.apply(step.redex().getLast())));
            } finally {
                List<P> redex = departure.map(step -> List.copyOf(step.redex())).orElse(List.of());
                List<P> result = arrival.map(step -> List.copyOf(step.result())).orElse(List.of());
                observer.accept(new Configuration(
                        count,
                        arrival.map(Step::rule),
                        notation -> marker.mark(notation, program, redex).withoutMarks(),
                        notation -> marker.mark(notation, program, redex),
                        notation -> marker.mark(notation, program, result),
                        redex.isEmpty() ? Span.NONE : span.apply(redex.getLast()),
                        state));
            }
            if (departure.isEmpty()) {
                return;
            } else if (count == maxSteps) {
                throw Stuck.outOfSteps(
                        maxSteps, span.apply(departure.get().redex().getLast()));
            }
            arrival = departure;
        }
    }
}
