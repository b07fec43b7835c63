package mini.launcher.debug;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.launcher.io.Choices;
import mini.launcher.io.Failure;
import mini.syntax.tree.Language;

/** The attributes of a {@code launch} request. {@code args} are options of {@code mini run}, as the user wrote them. */
public record LaunchConfiguration(
        Path program, Optional<String> input, Optional<Language> language, List<String> args) {
    static LaunchConfiguration of(Map<String, ?> request) {
        if (!(request.get("program") instanceof String program)) {
            throw Failure.usage("the launch configuration needs \"program\": the file to run");
        }
        Path folder = request.get("cwd") instanceof String cwd ? ClientNotation.path(cwd) : Path.of("");
        return new LaunchConfiguration(
                folder.resolve(ClientNotation.path(program)).toAbsolutePath(),
                Optional.ofNullable(request.get("input")).map(LaunchConfiguration::word),
                request.get("lang") instanceof String id ? Optional.of(Choices.language(id)) : Optional.empty(),
                request.get("args") instanceof List<?> args
                        ? args.stream().map(LaunchConfiguration::word).toList()
                        : List.of());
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
