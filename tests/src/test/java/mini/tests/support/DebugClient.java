package mini.tests.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.BreakpointEventArguments;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;

/** An editor's side of the protocol, from LSP4J, talking to a real {@code mini debug} process. */
public final class DebugClient implements IDebugProtocolClient, AutoCloseable {
    private final Process process;
    private final IDebugProtocolServer server;
    private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
    private final BlockingQueue<String> output = new LinkedBlockingQueue<>();

    public DebugClient() throws IOException {
        this(new InitializeRequestArguments());
    }

    public DebugClient(InitializeRequestArguments request) throws IOException {
        process = MiniCommand.process("debug").start();
        var launcher = DSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        var _ = launcher.startListening();
        server = launcher.getRemoteProxy();
        request.setAdapterID("mini");
        assertThat(await(server.initialize(request)).getSupportsConfigurationDoneRequest())
                .isTrue();
        assertThat(nextEvent()).isEqualTo("initialized");
    }

    public static <T> T await(CompletableFuture<T> response) {
        return response.orTimeout(1, TimeUnit.MINUTES).join();
    }

    public IDebugProtocolServer server() {
        return server;
    }

    /** Each breakpoint is a line, or a line, a space and a condition. */
    public List<Breakpoint> setBreakpoints(Path file, String... breakpoints) {
        return setBreakpoints(file.toString(), breakpoints);
    }

    public List<Breakpoint> setBreakpoints(String file, String... breakpoints) {
        SetBreakpointsArguments request = new SetBreakpointsArguments();
        request.setSource(new Source());
        request.getSource().setPath(file);
        request.setBreakpoints(Stream.of(breakpoints)
                .map(text -> {
                    String[] parts = text.split(" ", 2);
                    SourceBreakpoint breakpoint = new SourceBreakpoint();
                    breakpoint.setLine(Integer.parseInt(parts[0]));
                    breakpoint.setCondition(parts.length > 1 ? parts[1] : null);
                    return breakpoint;
                })
                .toArray(SourceBreakpoint[]::new));
        Breakpoint[] answers = await(server.setBreakpoints(request)).getBreakpoints();
        assertThat(answers).hasSize(breakpoints.length);
        return List.of(answers);
    }

    public void start(Map<String, Object> configuration) {
        await(server.launch(configuration));
        await(server.configurationDone(new ConfigurationDoneArguments()));
    }

    /** A stop reads as its reason, then the top frame, as in {@code step main:3 {n=1}}. */
    public String nextEvent() {
        try {
            String event = requireNonNull(events.poll(1, TimeUnit.MINUTES), "an event");
            return event.startsWith("stopped ")
                    ? event.substring("stopped ".length()) + " " + stack().getFirst()
                    : event;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public String after(Function<IDebugProtocolServer, CompletableFuture<?>> request) {
        await(request.apply(server));
        return nextEvent();
    }

    /** The events that have come and have not been taken. */
    public List<String> waitingEvents() {
        return List.copyOf(events);
    }

    public void stopAtErrors() {
        SetExceptionBreakpointsArguments request = new SetExceptionBreakpointsArguments();
        request.setFilters(new String[] {"errors"});
        await(server.setExceptionBreakpoints(request));
    }

    public StackFrame topFrame() {
        return await(server.stackTrace(new StackTraceArguments())).getStackFrames()[0];
    }

    public List<String> stack() {
        return Stream.of(await(server.stackTrace(new StackTraceArguments())).getStackFrames())
                .map(frame -> frame.getName() + ":" + frame.getLine() + " " + variables(frame))
                .toList();
    }

    private String variables(StackFrame frame) {
        ScopesArguments scopes = new ScopesArguments();
        scopes.setFrameId(frame.getId());
        VariablesArguments request = new VariablesArguments();
        request.setVariablesReference(
                await(server.scopes(scopes)).getScopes()[0].getVariablesReference());
        return Stream.of(await(server.variables(request)).getVariables())
                .map(it -> it.getName() + "=" + it.getValue())
                .sorted()
                .collect(joining(" ", "{", "}"));
    }

    public String evaluate(String expression) {
        EvaluateArguments request = new EvaluateArguments();
        request.setExpression(expression);
        return await(server.evaluate(request)).getResult();
    }

    public String printed() {
        return String.join("", output);
    }

    @Override
    public void initialized() {
        events.add("initialized");
    }

    @Override
    public void stopped(StoppedEventArguments event) {
        events.add("stopped " + event.getReason());
    }

    @Override
    public void breakpoint(BreakpointEventArguments event) {
        Breakpoint changed = event.getBreakpoint();
        events.add((changed.isVerified() ? "moved to " : "unverified at ") + changed.getLine());
    }

    @Override
    public void exited(ExitedEventArguments event) {
        events.add("exit " + event.getExitCode());
    }

    @Override
    public void output(OutputEventArguments event) {
        output.add(event.getOutput());
    }

    @Override
    public void close() throws IOException {
        await(server.disconnect(new DisconnectArguments()));
        assertThat(Processes.exitOf(process)).isZero();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
    }
}
