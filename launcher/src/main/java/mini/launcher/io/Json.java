package mini.launcher.io;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** JSON output, on one line. */
public final class Json {
    public interface Content {
        void write(JsonWriter json) throws IOException;
    }

    private Json() {}

    public static String of(Content content) {
        StringWriter text = new StringWriter();
        try {
            content.write(new JsonWriter(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
