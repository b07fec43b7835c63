package mini.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** An editor's end of {@code mini lsp}. It writes the protocol's bytes itself, so that it can write wrong ones. */
public final class LspClient implements AutoCloseable {
    private final Process process;
    private final BlockingQueue<JsonObject> arriving = new LinkedBlockingQueue<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private int requests;

    public LspClient() throws IOException {
        process = MiniCommand.process("lsp", "--stdio").start();
        Thread.ofPlatform().daemon().start(this::readAll);
    }

    private void readAll() {
        try (InputStream in = process.getInputStream()) {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(
                            header.toString().replace("Content-Length:", "").strip());
                    String content = new String(in.readNBytes(length), StandardCharsets.UTF_8);
                    arriving.add(JsonParser.parseString(content).getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException _) {
            // The server has ended, and whoever waits for it fails.
        }
    }

    public void write(String bytes) {
        try {
            process.getOutputStream().write(bytes.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void send(String content) {
        write("Content-Length: " + content.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + content);
    }

    /** {@code parameters} is lenient JSON, with bare names. */
    public void tell(String method, String parameters) {
        send(JsonParser.parseString("{jsonrpc: '2.0', method: '%s', params: %s}".formatted(method, parameters))
                .toString());
    }

    /** The whole response. */
    public JsonObject ask(String method, String parameters) {
        int id = ++requests;
        send(JsonParser.parseString(
                        "{jsonrpc: '2.0', id: %d, method: '%s', params: %s}".formatted(id, method, parameters))
                .toString());
        return await(message -> new JsonPrimitive(id).equals(message.get("id")));
    }

    public void open(String uri, String language, String text) {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: '%s', version: 1, text: %s}}"
                        .formatted(uri, language, new JsonPrimitive(text)));
    }

    public void replace(String uri, int version, String text) {
        tell(
                "textDocument/didChange",
                "{textDocument: {uri: '%s', version: %d}, contentChanges: [{text: %s}]}"
                        .formatted(uri, version, new JsonPrimitive(text)));
    }

    /** The next that are published for this version, each as {@code RANGE SEVERITY MESSAGE}. */
    public List<String> diagnostics(String uri, int version) {
        JsonArray all = await(message -> message.get("params") instanceof JsonObject it
                        && new JsonPrimitive(uri).equals(it.get("uri"))
                        && new JsonPrimitive(version).equals(it.get("version")))
                .getAsJsonObject("params")
                .getAsJsonArray("diagnostics");
        return all.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(it -> range(it) + " "
                        + List.of("error", "warning", "information", "hint")
                                .get(it.get("severity").getAsInt() - 1)
                        + " " + it.get("message").getAsString())
                .toList();
    }

    /** {@code LINE:CHARACTER-LINE:CHARACTER}. */
    public static String range(JsonElement holder) {
        JsonObject range = holder.getAsJsonObject().getAsJsonObject("range");
        return position(range.getAsJsonObject("start")) + "-" + position(range.getAsJsonObject("end"));
    }

    private static String position(JsonObject position) {
        return position.get("line") + ":" + position.get("character");
    }

    public JsonObject await(Predicate<JsonObject> isWanted) {
        try {
            while (unread.stream().noneMatch(isWanted)) {
                JsonObject next = arriving.poll(2, TimeUnit.MINUTES);
                assertThat(next).as("a message after %s", unread).isNotNull();
                unread.add(next);
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        JsonObject wanted = unread.stream().filter(isWanted).findFirst().orElseThrow();
        unread.remove(wanted);
        return wanted;
    }

    /** Sends {@code exit}, and gives the exit code and standard error. */
    public Outcome exit() throws IOException {
        tell("exit", "null");
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(Processes.exitOf(process), "", errors);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
