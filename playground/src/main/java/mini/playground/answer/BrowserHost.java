package mini.playground.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.core.Configuration;
import mini.core.Event;
import mini.core.Host;
import mini.core.Limits;
import mini.core.Parameter;
import mini.core.Refusal;
import mini.semantics.logic.Prover;
import mini.syntax.text.Wording;

/** The host of one question. It keeps what the program prints and the steps that it takes. */
public final class BrowserHost implements Host {
    /** A worker has about a thousandth of the stack that the command line has. */
    private static final Limits LIMITS = new Limits(500, 1_500, 10_000_000);

    private static final int MOST_PRINTED_LINES = 2_000;

    private final List<String> printed = new ArrayList<>();
    private final List<Configuration> steps = new ArrayList<>();
    private final Prover prover;

    public BrowserHost() {
        this(Prover.NONE);
    }

    public BrowserHost(Prover prover) {
        this.prover = prover;
    }

    @Override
    public Prover prover() {
        return prover;
    }

    @Override
    public Limits limits() {
        return LIMITS;
    }

    @Override
    public void emit(Event event) {
        switch (event) {
            case Event.Output _
            when printed.size() == MOST_PRINTED_LINES ->
                throw Refusal.limit("stopped after printing " + Wording.count(MOST_PRINTED_LINES, "line"));
            case Event.Output(String line) -> printed.add(line);
            case Event.Step(Configuration step) -> steps.add(step);
            case Event.Progress _ -> {}
        }
    }

    @Override
    public Optional<String> nameOf(Parameter parameter) {
        return switch (parameter) {
            case INPUT -> Optional.of("in the field “Input”");
            case VARIABLES -> Optional.of("“Start with”");
            case POSTCONDITION -> Optional.of("the field “Postcondition” an assertion");
            default -> Optional.empty();
        };
    }

    public List<String> printed() {
        return printed;
    }

    public List<Configuration> steps() {
        return steps;
    }
}
