package mini.launcher.command;

import java.text.Normalizer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import picocli.CommandLine.TypeConversionException;

/** One {@code --set x=3}. The value is a {@link Term.Num} or a {@link Term.Bool}. */
public record Setting(String name, Term value) {
    static Setting parse(String text) {
        Matcher matcher = Pattern.compile("\\s*([\\p{L}_][\\p{L}\\p{N}\\p{M}_']*)\\s*=(.*)")
                .matcher(text);
        if (!matcher.matches()) {
            throw new TypeConversionException("expected NAME=VALUE, as in x=3, but found `" + text + "`");
        }
        String name = Normalizer.normalize(matcher.group(1), Normalizer.Form.NFC);
        String value = matcher.group(2).strip();
        if (value.equals("true") || value.equals("false")) {
            return new Setting(name, new Term.Bool(value.equals("true")));
        }
        return new Setting(name, new Term.Num(Converters.integer(value), Span.NONE));
    }

    /** As the engine's {@code Set} option takes them. */
    public static String join(List<Setting> settings) {
        StringJoiner text = new StringJoiner(",");
        for (Setting setting : settings) {
            text.add(setting.name() + "=" + OneLine.of(setting.value(), Style.of(Language.MINIFUN)));
        }
        return text.toString();
    }
}
