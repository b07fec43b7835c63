package mini.launcher.debug;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.IntStream;
import mini.core.Status;
import mini.launcher.io.Streams;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;

/** The other end of the protocol: the events that it is sent. */
final class ClientEvents implements Debuggee.Events {
    static final int THREAD = 1;

    private final IDebugProtocolClient client;
    private final ClientNotation notation;
    private final Streams output;
    private boolean hasEnded;

    ClientEvents(IDebugProtocolClient client, ClientNotation notation) {
        this.client = client;
        this.notation = notation;
        this.output = new Streams(
                InputStream.nullInputStream(), console("stdout"), console("stderr"), System.getenv(), _ -> false);
    }

    /** For the program: what it writes appears in the editor's console. */
    Streams output() {
        return output;
    }

    private OutputStream console(String category) {
        return new OutputStream() {
            private final ByteArrayOutputStream line = new ByteArrayOutputStream();

            @Override
            public void write(int b) {
                line.write(b);
                if (b == '\n') {
                    OutputEventArguments event = new OutputEventArguments();
                    event.setCategory(category);
                    event.setOutput(line.toString(StandardCharsets.UTF_8));
                    line.reset();
                    send(() -> client.output(event));
                }
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                IntStream.range(offset, offset + length).forEach(i -> write(bytes[i]));
            }
        };
    }

    /** A program that ran out of time is still unwinding when its end is reported, and nothing may follow that. */
    private synchronized void send(Runnable event) {
        if (!hasEnded) {
            event.run();
        }
    }

    ClientNotation notation() {
        return notation;
    }

    Breakpoint verified(Debuggee.LineBreakpoint request, int line) {
        Breakpoint breakpoint = new Breakpoint();
        breakpoint.setId(request.id());
        breakpoint.setLine(notation.editorLine(line));
        breakpoint.setVerified(true);
        return breakpoint;
    }

    Breakpoint unverified(Debuggee.LineBreakpoint request, String reason) {
        Breakpoint breakpoint = verified(request, request.line());
        breakpoint.setVerified(false);
        breakpoint.setMessage(reason);
        return breakpoint;
    }

    @Override
    public void stopped(String reason, Optional<String> message) {
        output.flush();
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(reason);
        event.setThreadId(THREAD);
        event.setAllThreadsStopped(true);
        message.ifPresent(event::setText);
        send(() -> client.stopped(event));
    }

    @Override
    public void moved(Debuggee.LineBreakpoint breakpoint, int line) {
        changed(verified(breakpoint, line));
    }

    void changed(Breakpoint breakpoint) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason("changed");
        event.setBreakpoint(breakpoint);
        send(() -> client.breakpoint(event));
    }

    @Override
    public void warn(String message) {
        output.report("mini: warning: " + message + "\n");
    }

    void initialized() {
        client.initialized();
    }

    void ended(Status exit) {
        output.flush();
        ExitedEventArguments event = new ExitedEventArguments();
        event.setExitCode(exit.code());
        send(() -> {
            hasEnded = true;
            client.exited(event);
            client.terminated(new TerminatedEventArguments());
        });
    }
}
