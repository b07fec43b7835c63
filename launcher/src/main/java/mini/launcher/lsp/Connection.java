package mini.launcher.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/**
 * JSON-RPC on the standard streams. It cuts the input into messages itself: LSP4J's reader allocates whatever length a
 * header claims, and does not find the next header after a bad one.
 */
final class Connection {
    private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *([0-9]{1,8}) *$");
    private static final int LONGEST_HEADER = 200;

    /** The library logs stack traces for bad requests, which are answered with an error anyway. */
    private final Logger libraryLog = Logger.getLogger("org.eclipse.lsp4j");

    private final InputStream in;
    private final MessageJsonHandler json;
    private final MessageConsumer out;
    private final RemoteEndpoint remote;

    Connection(Streams streams, Map<String, JsonRpcMethod> methods, Endpoint server) {
        libraryLog.setLevel(Level.OFF);
        in = new BufferedInputStream(streams.in());
        json = new MessageJsonHandler(methods);
        MessageConsumer writer = new StreamMessageConsumer(streams.out(), json);
        out = message -> {
            writer.consume(message);
            streams.flush();
        };
        remote = new RemoteEndpoint(out, server);
        remote.setJsonHandler(json);
        json.setMethodProvider(remote);
    }

    <T> void tell(String method, T parameters) {
        remote.notify(method, parameters);
    }

    /** Hands each message to the server, until that is done or the input ends. */
    void listen(BooleanSupplier isDone) {
        try {
            while (!isDone.getAsBoolean()) {
                Optional<String> content = read();
                if (content.isEmpty()) {
                    return;
                }
                parse(content.get()).ifPresent(remote::consume);
            }
        } catch (IOException e) {
            throw Failure.usage("cannot read the input: " + e.getMessage());
        }
    }

    /** Skips whatever stands before the next header. */
    private Optional<String> read() throws IOException {
        StringBuilder line = new StringBuilder();
        int length = -1;
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next != '\n') {
                line.append((char) next).delete(0, Math.max(0, line.length() - LONGEST_HEADER));
                continue;
            }
            String header = line.toString().strip();
            line.setLength(0);
            Matcher claimed = LENGTH.matcher(header);
            if (claimed.find()) {
                length = Integer.parseInt(claimed.group(1));
            } else if (header.isEmpty() && length >= 0) {
                return Optional.of(new String(in.readNBytes(length), StandardCharsets.UTF_8));
            }
        }
        return Optional.empty();
    }

    private Optional<Message> parse(String content) {
        ResponseMessage answer = new ResponseMessage();
        try {
            Message message = json.parseMessage(content);
            if (message != null) {
                return Optional.of(message);
            }
            answer.setError(new ResponseError(ResponseErrorCode.InvalidRequest, "the message is empty", null));
        } catch (MessageIssueException e) {
            if (e.getRpcMessage() instanceof RequestMessage request) {
                answer.setRawId(request.getRawId());
            } else if (e.getRpcMessage() instanceof NotificationMessage) {
                return Optional.empty();
            }
            answer.setError(
                    new ResponseError(e.getIssues().getFirst().getIssueCode(), "the message is malformed", null));
        } catch (RuntimeException | StackOverflowError _) {
            answer.setError(new ResponseError(ResponseErrorCode.ParseError, "the message is not JSON-RPC", null));
        }
        out.consume(answer);
        return Optional.empty();
    }
}
