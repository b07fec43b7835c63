package mini.launcher.lsp;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import com.google.gson.JsonElement;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import mini.core.Refusal;
import mini.core.Status;
import mini.launcher.io.Streams;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.DeleteFile;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.messages.CancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Serves the Language Server Protocol. The thread that reads messages keeps the documents, and does no other work. */
public final class LanguageServer {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    /** A request whose answer the next edit makes useless. */
    private record Pending(String uri, CompletableFuture<?> answer) {}

    private final Methods methods = new Methods();
    private final Map<String, Document> documents = new HashMap<>();
    private final List<Pending> pending = new ArrayList<>();
    private final Worker queries = new Worker("queries");
    private final Checker checker = new Checker(this::publish);
    private @Nullable Connection connection;
    private Phase phase = Phase.NEW;
    private boolean hasExited;

    public LanguageServer() {
        lifecycle();
        synchronisation();
        features();
    }

    /** Returns when the editor leaves. By the protocol, an {@code exit} without a {@code shutdown} gives 1. */
    public Status serve(Streams streams) {
        connection = new Connection(streams, methods.signatures(), methods);
        try {
            connection.listen(() -> hasExited);
        } finally {
            queries.stop();
            checker.stop();
        }
        return hasExited && phase != Phase.SHUT_DOWN ? Status.PROGRAM_AT_FAULT : Status.SUCCESS;
    }

    /** What Gson reads and writes by reflection: the parameters of each method, and what the server sends. */
    public static List<Type> messageTypes() {
        List<Type> types = new ArrayList<>(List.of(
                CancelParams.class,
                InitializeResult.class,
                PublishDiagnosticsParams.class,
                Hover.class,
                CompletionItem.class,
                CodeAction.class,
                // No field names these, but the adapter of a workspace edit does.
                CreateFile.class,
                DeleteFile.class,
                RenameFile.class));
        new LanguageServer().methods.signatures().values().forEach(it -> types.addAll(List.of(it.getParameterTypes())));
        return types;
    }

    private void publish(PublishDiagnosticsParams diagnostics) {
        requireNonNull(connection).tell("textDocument/publishDiagnostics", diagnostics);
    }

    private void lifecycle() {
        methods.onRequest("initialize", JsonElement.class, _ -> {
            phase = Phase.RUNNING;
            return completedFuture(new InitializeResult(capabilities(), new ServerInfo("mini")));
        });
        methods.onRequest("shutdown", JsonElement.class, _ -> {
            phase = Phase.SHUT_DOWN;
            // What was asked before is answered first.
            queries.run(() -> {}).join();
            pending.forEach(query -> query.answer().handle((_, _) -> true).join());
            return completedFuture(null);
        });
        methods.onNotification("exit", JsonElement.class, _ -> hasExited = true);
    }

    private static ServerCapabilities capabilities() {
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setReferencesProvider(true);
        capabilities.setRenameProvider(new RenameOptions(true));
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of()));
        capabilities.setDocumentFormattingProvider(true);
        capabilities.setCodeActionProvider(true);
        return capabilities;
    }

    private void synchronisation() {
        methods.onNotification(
                "textDocument/didOpen",
                DidOpenTextDocumentParams.class,
                it -> update(Document.of(it.getTextDocument())));
        methods.onNotification("textDocument/didChange", DidChangeTextDocumentParams.class, it -> {
            Document document = document(it.getTextDocument());
            for (TextDocumentContentChangeEvent change : it.getContentChanges()) {
                document = document.edited(change, it.getTextDocument().getVersion());
            }
            update(document);
        });
        methods.onNotification("textDocument/didClose", DidCloseTextDocumentParams.class, it -> {
            documents.remove(it.getTextDocument().getUri());
            cancelQueries(it.getTextDocument().getUri());
            checker.forget(it.getTextDocument().getUri());
        });
    }

    private void update(Document document) {
        documents.put(document.uri(), document);
        cancelQueries(document.uri());
        checker.check(document);
    }

    private void cancelQueries(String uri) {
        pending.stream()
                .filter(query -> query.uri().equals(uri))
                .forEach(query -> query.answer()
                        .completeExceptionally(
                                Methods.error(ResponseErrorCode.ContentModified, "the text has changed")));
    }

    private void features() {
        atPosition("textDocument/hover", Queries::hover);
        atPosition("textDocument/definition", Queries::definition);
        atPosition("textDocument/prepareRename", Queries::nameToRename);
        // An edit does not cancel this one: editors go on typing, and filter the answer when it comes.
        methods.onRequest("textDocument/completion", TextDocumentPositionParams.class, it -> {
            Position position = requireNonNull(it.getPosition());
            Queries about = about(it.getTextDocument());
            return queries.submit(() -> about.completions(position));
        });
        methods.onRequest("textDocument/references", ReferenceParams.class, it -> {
            Position position = requireNonNull(it.getPosition());
            boolean withDefinition = it.getContext() == null || it.getContext().isIncludeDeclaration();
            return ask(it.getTextDocument(), about -> about.references(position, withDefinition));
        });
        methods.onRequest("textDocument/rename", RenameParams.class, it -> {
            Position position = requireNonNull(it.getPosition());
            String name = it.getNewName().strip();
            return ask(it.getTextDocument(), about -> about.rename(position, name));
        });
        methods.onRequest("textDocument/codeAction", CodeActionParams.class, it -> {
            Queries about = about(it.getTextDocument());
            Span span = about.document().span(it.getRange());
            return untilEdited(
                    about, checker.findings(about.document()).thenApply(found -> about.quickFixes(span, found)));
        });
        methods.onRequest(
                "textDocument/formatting",
                DocumentFormattingParams.class,
                it -> ask(it.getTextDocument(), Queries::formatting));
        methods.onRequest("mini/needs", TextDocumentIdentifier.class, it -> ask(it, Queries::needs));
    }

    private <T extends @Nullable Object> void atPosition(String method, BiFunction<Queries, Position, T> query) {
        methods.onRequest(method, TextDocumentPositionParams.class, it -> {
            Position position = requireNonNull(it.getPosition());
            return ask(it.getTextDocument(), about -> query.apply(about, position));
        });
    }

    private <T extends @Nullable Object> CompletableFuture<T> ask(
            TextDocumentIdentifier identifier, Function<Queries, T> query) {
        Queries about = about(identifier);
        CompletableFuture<T> answer = queries.submit(() -> {
            try {
                return query.apply(about);
            } catch (Refusal refusal) {
                throw Methods.error(
                        ResponseErrorCode.RequestFailed,
                        refusal.problems().getFirst().message());
            }
        });
        return untilEdited(about, answer);
    }

    private <T extends @Nullable Object> CompletableFuture<T> untilEdited(Queries about, CompletableFuture<T> answer) {
        pending.removeIf(earlier -> earlier.answer().isDone());
        pending.add(new Pending(about.document().uri(), answer));
        return answer;
    }

    private Queries about(TextDocumentIdentifier identifier) {
        return switch (phase) {
            case NEW -> throw Methods.error(ResponseErrorCode.ServerNotInitialized, "send `initialize` first");
            case RUNNING -> new Queries(document(identifier));
            case SHUT_DOWN -> throw Methods.error(ResponseErrorCode.InvalidRequest, "the server has shut down");
        };
    }

    private Document document(TextDocumentIdentifier identifier) {
        Document document = documents.get(identifier.getUri());
        if (document == null) {
            throw Methods.error(ResponseErrorCode.InvalidParams, identifier.getUri() + " is not open");
        }
        return document;
    }
}
