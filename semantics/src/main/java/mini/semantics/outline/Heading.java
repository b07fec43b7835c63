package mini.semantics.outline;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mini.semantics.judgment.Calculus;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Language;

/**
 * What the lines {@code lang}, {@code scope} and {@code semantics} say, or the options that stand for them.
 *
 * @param dynamicScope whether the scope is dynamic, if it is stated
 * @param smallStep whether a bare arrow between terms is a small step, if it is stated
 */
public record Heading(Optional<Language> language, Optional<Boolean> dynamicScope, Optional<Boolean> smallStep) {
    public static final Heading NONE = new Heading(Optional.empty(), Optional.empty(), Optional.empty());

    public static Heading of(Language language) {
        return new Heading(Optional.of(language), Optional.empty(), Optional.empty());
    }

    /** The lines that a file about this calculus starts with. Most of a calculus shows in its judgments. */
    public static String text(Calculus calculus, boolean inRules) {
        boolean isMiniFun = calculus.language() == Language.MINIFUN;
        return "lang " + calculus.language().id() + "\n"
                + switch (calculus.style()) {
                    case DYNAMIC_SCOPE -> "scope dynamic\n";
                    case SUBSTITUTION -> isMiniFun && inRules ? "semantics substitution\n" : "";
                    default -> "";
                };
    }

    public boolean isDynamic() {
        return dynamicScope.orElse(false);
    }

    /** With what a line says. It may not contradict what is known. */
    Heading with(Line line, String word, String value) {
        String choice = value.toLowerCase(Locale.ROOT);
        return switch (word) {
            case "lang" -> {
                Language named = language(line, choice);
                if (language.isPresent() && language.get() != named) {
                    throw new Unreadable(
                            line.span(),
                            "the language must be " + language.get().title() + ", not " + named.title());
                }
                yield new Heading(Optional.of(named), dynamicScope, smallStep);
            }
            case "scope" -> {
                boolean dynamic =
                        oneOf(line, choice, List.of("static", "dynamic")).equals("dynamic");
                if (dynamicScope.isPresent() && dynamicScope.get() != dynamic) {
                    throw new Unreadable(line.span(), "the scope must be " + (dynamic ? "static" : "dynamic"));
                }
                yield new Heading(language, Optional.of(dynamic), smallStep);
            }
            default -> {
                String style = oneOf(line, choice, List.of("environment", "substitution", "small-step"));
                yield new Heading(language, dynamicScope, Optional.of(style.equals("small-step")));
            }
        };
    }

    private static Language language(Line line, String id) {
        if (id.equals(Language.CURLY.id())) {
            throw new Unreadable(line.span(), "Curly's course has no rules to derive by");
        }
        List<String> ids = Arrays.stream(Language.values())
                .filter(language -> language != Language.CURLY)
                .map(Language::id)
                .toList();
        return Language.valueOf(oneOf(line, id, ids).toUpperCase(Locale.ROOT));
    }

    private static String oneOf(Line line, String choice, List<String> choices) {
        if (!choices.contains(choice)) {
            throw new Unreadable(
                    line.span(),
                    "`" + choice + "` is not one of " + String.join(", ", choices)
                            + Spelling.didYouMean(choice, choices)
                                    .map(hint -> ": " + hint)
                                    .orElse(""));
        }
        return choice;
    }
}
