package mini.launcher.debug;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import mini.core.Status;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;

/** The other end of the protocol: the events that it is sent, with lines and columns counted in its way. */
final class ClientEvents implements Debuggee.Events {
    static final int THREAD = 1;

    private final IDebugProtocolClient client;
    private final int lineShift;
    private final int columnShift;
    private final Streams output;

    ClientEvents(IDebugProtocolClient client, boolean linesStartAt1, boolean columnsStartAt1) {
        this.client = client;
        this.lineShift = linesStartAt1 ? 0 : 1;
        this.columnShift = columnsStartAt1 ? 0 : 1;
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
                    client.output(event);
                }
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                IntStream.range(offset, offset + length).forEach(i -> write(bytes[i]));
            }
        };
    }

    int ownLine(int editorLine) {
        return editorLine + lineShift;
    }

    Breakpoint breakpoint(int id, int line, boolean canBeHit) {
        Breakpoint breakpoint = new Breakpoint();
        breakpoint.setId(id);
        breakpoint.setLine(line - lineShift);
        breakpoint.setVerified(canBeHit);
        return breakpoint;
    }

    StackFrame frame(int id, StackSnapshot.Call call, SourceText text) {
        Source source = new Source();
        source.setPath(text.name());
        source.setName(Path.of(text.name()).getFileName().toString());
        StackFrame frame = new StackFrame();
        frame.setId(id);
        frame.setName(call.function());
        frame.setSource(source);
        frame.setLine(text.line(call.span().start()) - lineShift);
        frame.setColumn(text.column(call.span().start()) - columnShift);
        frame.setEndLine(text.line(call.span().end()) - lineShift);
        frame.setEndColumn(text.column(call.span().end()) - columnShift);
        return frame;
    }

    @Override
    public void stopped(String reason, Optional<String> message) {
        output.flush();
        StoppedEventArguments event = new StoppedEventArguments();
        event.setReason(reason);
        event.setThreadId(THREAD);
        event.setAllThreadsStopped(true);
        message.ifPresent(event::setText);
        client.stopped(event);
    }

    @Override
    public void moved(Debuggee.LineBreakpoint breakpoint, int line) {
        BreakpointEventArguments event = new BreakpointEventArguments();
        event.setReason("changed");
        event.setBreakpoint(breakpoint(breakpoint.id(), line, true));
        client.breakpoint(event);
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
        client.exited(event);
        client.terminated(new TerminatedEventArguments());
    }
}
