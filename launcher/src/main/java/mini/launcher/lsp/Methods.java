package mini.launcher.lsp;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * The table of the methods that a server answers. LSP4J's service interfaces would bring in every type of the protocol,
 * at start-up and in the native image.
 */
final class Methods implements Endpoint {
    private final Map<String, JsonRpcMethod> signatures = new HashMap<>();
    private final Map<String, Function<Object, CompletableFuture<?>>> requests = new HashMap<>();
    private final Map<String, Consumer<Object>> notifications = new HashMap<>();

    <P> void onRequest(String name, Class<P> type, Function<P, CompletableFuture<?>> handler) {
        signatures.put(name, JsonRpcMethod.request(name, Object.class, type));
        requests.put(name, parameters -> handler.apply(type.cast(parameters)));
    }

    <P> void onNotification(String name, Class<P> type, Consumer<P> handler) {
        signatures.put(name, JsonRpcMethod.notification(name, type));
        notifications.put(name, parameters -> handler.accept(type.cast(parameters)));
    }

    Map<String, JsonRpcMethod> signatures() {
        return signatures;
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    /** A handler reads its parameters at once, so what it throws here is about them. */
    @Override
    public CompletableFuture<?> request(String name, Object parameters) {
        Function<Object, CompletableFuture<?>> handler = requests.get(name);
        if (handler == null) {
            return CompletableFuture.failedFuture(error(ResponseErrorCode.MethodNotFound, "no such method: " + name));
        }
        try {
            return handler.apply(parameters);
        } catch (ResponseErrorException e) {
            return CompletableFuture.failedFuture(e);
        } catch (RuntimeException _) {
            return CompletableFuture.failedFuture(
                    error(ResponseErrorCode.InvalidParams, "the parameters do not fit " + name));
        }
    }

    /** The protocol has no way to refuse a notification. LSP4J drops one whose handler throws. */
    @Override
    public void notify(String name, Object parameters) {
        notifications.getOrDefault(name, _ -> {}).accept(parameters);
    }
}
