package mini.core.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import mini.core.Configuration;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.Step;
import mini.semantics.smallstep.TermSteps;
import mini.semantics.value.Environment;
import mini.semantics.value.Fingerprints;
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
        trace(
                steps.command(),
                steps::advance,
                () -> Optional.of(steps.state()),
                Notation::command,
                Command::span,
                fingerprints -> fingerprints.of(steps.command(), steps.state()));
        return steps.state();
    }

    Term trace(TermSteps steps) {
        trace(
                steps.term(),
                steps::advance,
                Optional::empty,
                Notation::term,
                Term::span,
                fingerprints -> fingerprints.of(steps.term(), Environment.EMPTY));
        return steps.term();
    }

    /** With no redex to lead to, the whole program is still spelled out. */
    private static <P> Formula spell(Marker<P> marker, Notation notation, P program, List<P> path) {
        return path.isEmpty()
                ? marker.mark(notation, program, List.of(program)).withoutMarks()
                : marker.mark(notation, program, path);
    }

    /** A loop that has a name keeps it when its turn comes, as on the slides. */
    private static <P> Formula unmarked(Marker<P> marker, Notation notation, P program, List<P> redex) {
        return (!redex.isEmpty() && redex.getLast() instanceof Command.While
                        ? marker.mark(notation, program, redex.subList(0, redex.size() - 1))
                        : spell(marker, notation, program, redex))
                .withoutMarks();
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
            Function<P, Span> span,
            ToIntFunction<Fingerprints> current) {
        SeenConfigurations seen = new SeenConfigurations();
        Optional<Step<P>> arrival = Optional.empty();
        for (long count = 0; ; count++) {
            Cancellation.poll();
            P program = arrival.map(Step::next).orElse(start);
            Optional<State> state = memory.get();
            Optional<Long> earlier = seen.add(count, current);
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
                        notation -> unmarked(marker, notation, program, redex),
                        notation -> spell(marker, notation, program, redex),
                        notation -> spell(marker, notation, program, result),
                        redex.isEmpty() ? Span.NONE : span.apply(redex.getLast()),
                        state));
            }
            if (departure.isEmpty()) {
                return;
            } else if (earlier.isPresent()) {
                throw Stuck.neverEnds(
                        "step " + count + " is the same as step " + earlier.get(),
                        span.apply(departure.get().redex().getLast()));
            } else if (count == maxSteps) {
                throw Stuck.outOfSteps(
                        maxSteps, span.apply(departure.get().redex().getLast()));
            }
            arrival = departure;
        }
    }
}
