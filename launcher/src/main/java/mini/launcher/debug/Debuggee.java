package mini.launcher.debug;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SourceElement;
import com.oracle.truffle.api.debug.SuspendedEvent;
import com.oracle.truffle.api.source.SourceSection;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.StreamSupport;
import mini.core.Phrase;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.launcher.engine.Observer;
import mini.semantics.explore.CurlyMode;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/** Controls one run through Truffle's debugger. The program's thread waits in here while it is stopped. */
final class Debuggee implements Observer {
    record LineBreakpoint(int id, int line, Optional<String> condition) {}

    /** Called on the program's thread. */
    interface Events {
        void stopped(String reason, Optional<String> message);

        void moved(LineBreakpoint breakpoint, int line);

        void warn(String message);
    }

    enum Move {
        CONTINUE,
        OVER,
        INTO,
        OUT
    }

    private record Attachment(DebuggerSession session, URI program) {}

    private final Events events;
    private final BlockingQueue<Move> moves = new LinkedBlockingQueue<>();
    private final Map<Breakpoint, LineBreakpoint> installed = new ConcurrentHashMap<>();
    /** The outermost statement of each line with a breakpoint. Truffle also stops at those inside it. */
    private final Set<SourceSection> places = ConcurrentHashMap.newKeySet();

    /** An unassigned output is found after the last statement, so roots are watched too. */
    private final Breakpoint onError = Breakpoint.newExceptionBuilder(false, true)
            .sourceElements(SourceElement.STATEMENT, SourceElement.ROOT)
            .build();

    private List<LineBreakpoint> wanted = List.of();
    private @Nullable Attachment attachment;
    private volatile @Nullable StackSnapshot stop;
    private volatile SourceText text = new SourceText("", "");

    /** Why the program is to stop at its next statement, if it is. */
    private volatile Optional<String> pending = Optional.empty();

    private volatile boolean stopsOnErrors;
    private volatile StackSnapshot.Dialect dialect = new StackSnapshot.Dialect(Language.MINIFUN, CurlyMode.PLAIN);

    /** How many frames there may be where the current step ends. */
    private long deepestStop;

    Debuggee(Events events) {
        this.events = events;
    }

    @Override
    public synchronized void attach(Context context, Source program, Phrase phrase, RunOptions options) {
        dialect = new StackSnapshot.Dialect(phrase.language(), options.mode());
        text = phrase.source();
        DebuggerSession session = Debugger.find(context.getEngine()).startSession(this::suspended);
        attachment = new Attachment(session, program.getURI());
        session.install(onError);
        setBreakpoints(wanted);
        pending.ifPresent(this::pause);
    }

    SourceText text() {
        return text;
    }

    synchronized void setBreakpoints(List<LineBreakpoint> breakpoints) {
        wanted = breakpoints;
        installed.keySet().forEach(Breakpoint::dispose);
        installed.clear();
        for (int i = 0; attachment != null && i < breakpoints.size(); i++) {
            LineBreakpoint request = breakpoints.get(i);
            Breakpoint breakpoint = Breakpoint.newBuilder(attachment.program())
                    .lineIs(request.line())
                    .resolveListener((_, place) -> {
                        places.add(place);
                        if (place.getStartLine() != request.line()) {
                            events.moved(request, place.getStartLine());
                        }
                    })
                    .build();
            installed.put(breakpoint, request);
            attachment.session().install(breakpoint);
        }
    }

    void stopOnErrors(boolean stops) {
        stopsOnErrors = stops;
    }

    synchronized void pause(String reason) {
        if (stop == null) {
            pending = Optional.of(reason);
            if (attachment != null) {
                attachment.session().suspendNextExecution();
            }
        }
    }

    Optional<StackSnapshot> stop() {
        return Optional.ofNullable(stop);
    }

    synchronized void resume(Move move) {
        if (stop != null) {
            stop = null;
            pending = Optional.of("step").filter(_ -> move != Move.CONTINUE);
            moves.add(move);
        }
    }

    private void suspended(SuspendedEvent event) {
        Optional<String> reason = reason(event);
        if (reason.isEmpty()) {
            // A breakpoint that does not apply has still ended Truffle's step.
            if (pending.isPresent()) {
                event.prepareStepOut(1);
            }
            return;
        }
        stop = StackSnapshot.of(event, dialect);
        events.stopped(reason.get(), Optional.ofNullable(event.getException()).map(Throwable::getMessage));
        try {
            Move move = moves.take();
            deepestStop = move == Move.INTO ? Long.MAX_VALUE : depth(event) - (move == Move.OUT ? 1 : 0);
            switch (move) {
                case CONTINUE -> event.prepareContinue();
                case OVER -> event.prepareStepOver(1);
                case INTO -> event.prepareStepInto(1);
                case OUT -> event.prepareStepOut(1);
            }
        } catch (InterruptedException _) {
            stop = null;
            event.prepareKill();
        }
    }

    private static long depth(SuspendedEvent event) {
        return StreamSupport.stream(event.getStackFrames().spliterator(), false).count();
    }

    private Optional<String> reason(SuspendedEvent event) {
        if (Thread.currentThread().isInterrupted()) {
            // The time is up, and what unwinds the program is no error of its own.
            return Optional.empty();
        } else if (event.getException() != null) {
            return Optional.of("exception").filter(_ -> stopsOnErrors);
        }
        boolean isHit = places.contains(event.getSourceSection())
                && event.getBreakpoints().stream()
                        .map(installed::get)
                        .anyMatch(request -> request != null && holds(request, event));
        return isHit && !pending.equals(Optional.of("entry"))
                ? Optional.of("breakpoint")
                : pending.filter(reason -> !reason.equals("step") || depth(event) <= deepestStop);
    }

    /** A condition that cannot be evaluated stops the program, so that the mistake is seen. */
    private boolean holds(LineBreakpoint request, SuspendedEvent event) {
        if (request.condition().isEmpty()) {
            return true;
        }
        Result<RuntimeValue> result = StackSnapshot.call(event.getTopStackFrame(), dialect)
                .evaluate(request.condition().get());
        if (result.value().isEmpty()) {
            events.warn("the condition at line " + request.line() + " fails: "
                    + result.problems().getFirst().message());
        }
        return !result.value().equals(Optional.of(new RuntimeValue.Bool(false)));
    }
}
