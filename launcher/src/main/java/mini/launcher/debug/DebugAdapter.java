package mini.launcher.debug;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import mini.core.Result;
import mini.core.Status;
import mini.launcher.engine.Observer;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.ExceptionBreakpointsFilter;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.eclipse.lsp4j.debug.StackFrame;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.debug.DebugLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** Answers the requests of the Debug Adapter Protocol, one at a time on the thread that reads them. */
public final class DebugAdapter implements IDebugProtocolServer {
    /** The library logs stack traces for bad requests, which it answers with an error anyway. */
    private final Logger libraryLog = Logger.getLogger("org.eclipse.lsp4j");

    private final Launch launch;
    private final CountDownLatch finished = new CountDownLatch(1);

    /** Events must follow the response to the request that causes them. */
    private final List<Runnable> afterResponse = new ArrayList<>();

    private @Nullable IDebugProtocolClient client;
    private @Nullable Connection connection;
    private @Nullable Supplier<Status> run;
    private boolean isConfigured;

    private record Connection(ClientEvents editor, Debuggee debuggee, BreakpointTable breakpoints) {}

    private DebugAdapter(Launch launch) {
        this.launch = launch;
        libraryLog.setLevel(Level.OFF);
    }

    /** Returns when the editor disconnects. */
    public static void serve(Streams streams, Launch launch) {
        DebugAdapter adapter = new DebugAdapter(launch);
        ExecutorService reader =
                Executors.newSingleThreadExecutor(Thread.ofPlatform().daemon().factory());
        Launcher<IDebugProtocolClient> launcher = new DebugLauncher.Builder<IDebugProtocolClient>()
                .setLocalService(adapter)
                .setRemoteInterface(IDebugProtocolClient.class)
                .setInput(streams.in())
                .setOutput(streams.out())
                .setExecutorService(reader)
                .setExceptionHandler(DebugAdapter::errorResponse)
                .wrapMessages(next -> message -> {
                    next.consume(message);
                    streams.flush();
                    while (message instanceof ResponseMessage && !adapter.afterResponse.isEmpty()) {
                        adapter.afterResponse.removeFirst().run();
                    }
                })
                .create();
        adapter.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        reader.execute(adapter.finished::countDown);
        try {
            adapter.finished.await();
        } catch (InterruptedException _) {
            listening.cancel(true);
        }
    }

    /** The library would answer with a stack trace. It wraps what a request throws in exceptions of its own. */
    private static ResponseError errorResponse(Throwable thrown) {
        return switch (thrown) {
            case ResponseErrorException refusal -> refusal.getResponseError();
            case Failure failure -> refusal(failure.text().strip()).getResponseError();
            case UnsupportedOperationException _ ->
                new ResponseError(ResponseErrorCode.MethodNotFound, "mini does not support this request", null);
            default ->
                thrown.getCause() != null
                        ? errorResponse(thrown.getCause())
                        : new ResponseError(ResponseErrorCode.InternalError, "internal error: " + thrown, null);
        };
    }

    /** The library passes null for what a request leaves out. */
    private static <T> T required(@Nullable T attribute, String name) {
        if (attribute == null) {
            throw refusal("the request needs `" + name + "`");
        }
        return attribute;
    }

    private static ResponseErrorException refusal(String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams, message, null));
    }

    private Connection connection() {
        if (connection == null) {
            throw refusal("send `initialize` first");
        }
        return connection;
    }

    private CompletableFuture<Void> then(Runnable action) {
        afterResponse.add(action);
        return completedFuture(null);
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments request) {
        if (connection != null) {
            throw refusal("`initialize` has been sent already");
        }
        ClientEvents editor =
                new ClientEvents(requireNonNull(client), ClientNotation.of(required(request, "arguments")));
        connection = new Connection(editor, new Debuggee(editor), new BreakpointTable(editor));
        ExceptionBreakpointsFilter errors = new ExceptionBreakpointsFilter();
        errors.setFilter("errors");
        errors.setLabel("Run-time errors");
        errors.setDefault_(true);
        Capabilities capabilities = new Capabilities();
        capabilities.setSupportsConfigurationDoneRequest(true);
        capabilities.setSupportsConditionalBreakpoints(true);
        capabilities.setSupportsEvaluateForHovers(true);
        capabilities.setExceptionBreakpointFilters(new ExceptionBreakpointsFilter[] {errors});
        return then(editor::initialized).thenApply(_ -> capabilities);
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> request) {
        if (run != null) {
            throw refusal("a program has been launched already");
        }
        Debuggee debuggee = connection().debuggee();
        ClientEvents editor = connection().editor();
        LaunchConfiguration configuration = LaunchConfiguration.of(required(request, "arguments"));
        Observer observer = Boolean.TRUE.equals(request.get("noDebug")) ? (_, _, _, _) -> {} : debuggee;
        run = launch.prepare(configuration, editor.output(), observer);
        if (Boolean.TRUE.equals(request.get("stopOnEntry"))) {
            debuggee.pause("entry");
        }
        List<Breakpoint> elsewhere = connection().breakpoints().launch(configuration.program());
        afterResponse.add(() -> elsewhere.forEach(editor::changed));
        updateBreakpoints();
        return then(isConfigured ? this::start : () -> {});
    }

    @Override
    public CompletableFuture<Void> attach(Map<String, Object> request) {
        throw refusal("mini cannot attach to a running program: use a `launch` configuration");
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments request) {
        boolean starts = !isConfigured && run != null;
        isConfigured = true;
        return then(starts ? this::start : () -> {});
    }

    private void start() {
        Supplier<Status> body = requireNonNull(run);
        Connection running = connection();
        Thread.ofPlatform().name("debuggee").daemon().start(() -> {
            Status status;
            try {
                status = body.get();
            } catch (Failure failure) {
                running.editor().output().report(failure.text());
                status = failure.status();
            }
            running.editor().ended(status);
        });
    }

    private void updateBreakpoints() {
        connection().debuggee().setBreakpoints(connection().breakpoints().inProgram());
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments request) {
        Source source = required(required(request, "arguments").getSource(), "source");
        Path file = ClientNotation.path(required(source.getPath(), "source.path"));
        List<SourceBreakpoint> wanted =
                request.getBreakpoints() == null ? List.of() : List.of(request.getBreakpoints());
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(connection().breakpoints().set(file, wanted).toArray(Breakpoint[]::new));
        return then(this::updateBreakpoints).thenApply(_ -> response);
    }

    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments request) {
        String[] filters = required(request, "arguments").getFilters();
        connection().debuggee().stopOnErrors(filters != null && filters.length > 0);
        return completedFuture(new SetExceptionBreakpointsResponse());
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        var thread = new org.eclipse.lsp4j.debug.Thread();
        thread.setId(ClientEvents.THREAD);
        thread.setName("main");
        ThreadsResponse response = new ThreadsResponse();
        response.setThreads(new org.eclipse.lsp4j.debug.Thread[] {thread});
        return completedFuture(response);
    }

    private List<StackSnapshot.Call> calls() {
        return connection()
                .debuggee()
                .stop()
                .orElseThrow(() -> refusal("the program is not stopped"))
                .calls();
    }

    /** Frames count from 1, innermost first, and each has one scope of the same number. */
    private StackSnapshot.Call call(int id) {
        List<StackSnapshot.Call> calls = calls();
        if (id < 1 || id > calls.size()) {
            throw refusal("there is no frame " + id);
        }
        return calls.get(id - 1);
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments request) {
        int levels = Objects.requireNonNullElse(required(request, "arguments").getLevels(), 0);
        StackTraceResponse response = new StackTraceResponse();
        response.setTotalFrames(calls().size());
        response.setStackFrames(
                IntStream.rangeClosed(Objects.requireNonNullElse(request.getStartFrame(), 0) + 1, calls().size())
                        .limit(levels > 0 ? levels : Long.MAX_VALUE)
                        .mapToObj(id -> connection()
                                .editor()
                                .notation()
                                .frame(id, call(id), connection().debuggee().text()))
                        .toArray(StackFrame[]::new));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments request) {
        Scope scope = new Scope();
        scope.setName("Locals");
        scope.setPresentationHint("locals");
        scope.setVariablesReference(required(request, "arguments").getFrameId());
        scope.setNamedVariables(call(request.getFrameId()).variables().size());
        ScopesResponse response = new ScopesResponse();
        response.setScopes(new Scope[] {scope});
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments request) {
        VariablesResponse response = new VariablesResponse();
        int frame = required(request, "arguments").getVariablesReference();
        response.setVariables(call(frame).variables().entrySet().stream()
                .map(entry -> {
                    Variable variable = new Variable();
                    variable.setName(entry.getKey());
                    variable.setValue(entry.getValue().shown());
                    return variable;
                })
                .toArray(Variable[]::new));
        return completedFuture(response);
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments request) {
        String expression = required(required(request, "arguments").getExpression(), "expression");
        EvaluateResponse response = new EvaluateResponse();
        Result<String> shown =
                call(Objects.requireNonNullElse(request.getFrameId(), 1)).show(expression);
        response.setResult(shown.value()
                .orElseThrow(() -> refusal(shown.problems().getFirst().message())));
        return completedFuture(response);
    }

    private CompletableFuture<Void> resume(Debuggee.Move move) {
        Debuggee debuggee = connection().debuggee();
        return then(() -> debuggee.resume(move));
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments request) {
        return resume(Debuggee.Move.CONTINUE).thenApply(_ -> new ContinueResponse());
    }

    @Override
    public CompletableFuture<Void> next(NextArguments request) {
        return resume(Debuggee.Move.OVER);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments request) {
        return resume(Debuggee.Move.INTO);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments request) {
        return resume(Debuggee.Move.OUT);
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments request) {
        Debuggee debuggee = connection().debuggee();
        return then(() -> debuggee.pause("pause"));
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments request) {
        return then(finished::countDown);
    }
}
