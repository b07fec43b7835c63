package mini.launcher.debug;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mini.launcher.io.Failure;

/** The attributes of a {@code launch} request, as arguments for {@code mini run}. */
final class LaunchArguments {
    private LaunchArguments() {}

    static Path program(Map<String, ?> request) {
        if (!(request.get("program") instanceof String program)) {
            throw Failure.usage("the launch configuration needs \"program\": the file to run");
        }
        return request.get("cwd") instanceof String folder ? Path.of(folder).resolve(program) : Path.of(program);
    }

    static List<String> of(Map<String, ?> request) {
        List<String> arguments =
                new ArrayList<>(List.of(program(request).toAbsolutePath().toString()));
        if (request.get("input") != null) {
            arguments.add(word(request.get("input")));
        }
        if (request.get("args") instanceof List<?> more) {
            more.forEach(argument -> arguments.add(word(argument)));
        }
        if (request.get("lang") instanceof String language) {
            arguments.addAll(List.of("--lang", language));
        }
        return arguments;
    }

    /** The protocol library reads every JSON number as a double. */
    private static <T> String word(T value) {
        if (value instanceof Double number && Math.abs(number) >= 0x1p53) {
            throw Failure.usage("write a number as large as " + number + " in quotes, so that it stays exact");
        }
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }
}
