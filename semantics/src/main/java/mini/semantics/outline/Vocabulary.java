package mini.semantics.outline;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import mini.semantics.judgment.Letters;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Sort;
import mini.syntax.parse.Parser;
import mini.syntax.tree.Language;

/**
 * What the words of a file mean. In rules they are metavariables. In a derivation they are the program's variables, or
 * names that {@code where} defines. A definition is read where it is used, since that says what kind of phrase it is.
 */
final class Vocabulary {
    private static final long LARGEST_PHRASE = 1_000_000;
    private static final Set<String> BINDING_WORDS = Set.of("λ", "fun", "let", "letfun", "input", "output");
    private static final Set<String> NOT_IN_MICROCAML = Set.of("letfun", "and", "or", "not");

    /** {@code name = body}. */
    record Definition(Line line, Token name, List<Token> body) {}

    private record Use(String name, Sort sort, boolean typed) {}

    private final Language language;
    private final boolean inRules;
    private final Set<String> keywords;
    private final Set<String> variables = new HashSet<>();
    private final Set<String> released = new HashSet<>();
    private final Map<String, Definition> definitions = new HashMap<>();
    private final Set<String> circular = new HashSet<>();
    private final Map<Use, Phrase> meanings = new HashMap<>();
    private final Map<Phrase, String> names = new HashMap<>();

    Vocabulary(Language language, boolean inRules) {
        this.language = language;
        this.inRules = inRules;
        this.keywords = Parser.keywords(language);
    }

    Language language() {
        return language;
    }

    boolean inRules() {
        return inRules;
    }

    /** Notes the variables that a line binds. Church encodings bind {@code true} and {@code if}, which frees them. */
    void noteVariables(List<Token> tokens) {
        boolean binding = false;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String next = i + 1 < tokens.size() ? tokens.get(i + 1).text() : "";
            boolean startsEntry =
                    i == 0 || tokens.get(i - 1).is("{") || tokens.get(i - 1).is(",");
            if (token.isWord()
                    && (binding || next.equals(":=") || next.equals("↦") || (next.equals(":") && startsEntry))) {
                variables.add(token.text());
                if (binding
                        && keywords.contains(token.text())
                        && (language == Language.LAMBDA
                                || (language == Language.MICROCAML && NOT_IN_MICROCAML.contains(token.text())))) {
                    released.add(token.text());
                }
            }
            binding = (BINDING_WORDS.contains(token.text()) && !released.contains(token.text()))
                    || (binding && token.isWord() && !language.isImperative());
        }
    }

    boolean isReleased(String keyword) {
        return !released.isEmpty() && released.contains(keyword);
    }

    boolean isName(Token token) {
        return token.isWord() && (!keywords.contains(token.text()) || isReleased(token.text()));
    }

    /** Gives the earlier definition of the same name, if there is one. */
    Optional<Definition> define(Definition definition) {
        return Optional.ofNullable(
                definitions.putIfAbsent(Letters.plain(definition.name().text()), definition));
    }

    /** Finds the names that are defined in terms of themselves. Call it once all are defined. */
    void findCircles() {
        Map<String, Boolean> finished = new HashMap<>();
        definitions.values().stream()
                .sorted(Comparator.comparingInt(definition -> definition.line().number()))
                .forEach(definition -> visit(Letters.plain(definition.name().text()), definition, finished));
    }

    private void visit(String name, Definition definition, Map<String, Boolean> finished) {
        Boolean state = finished.putIfAbsent(name, false);
        if (state == null) {
            for (Token token : definition.body()) {
                if (!isVariable(token)) {
                    definition(token).ifPresent(used -> visit(Letters.plain(token.text()), used, finished));
                }
            }
            finished.put(name, true);
        } else if (!state) {
            circular.add(name);
        }
    }

    boolean isCircular(Token name) {
        return circular.contains(Letters.plain(name.text()));
    }

    /** A program may call a variable {@code t1}, beside the abbreviation {@code t₁}. */
    boolean isVariable(Token token) {
        return token.kind() == Token.Kind.WORD && variables.contains(token.text());
    }

    Optional<Definition> definition(Token token) {
        return token.isWord() && !definitions.isEmpty()
                ? Optional.ofNullable(definitions.get(Letters.plain(token.text())))
                : Optional.empty();
    }

    Collection<Definition> definitions() {
        return definitions.values();
    }

    Optional<Phrase.Meta> meta(Token token) {
        return inRules && isName(token) ? Letters.meta(token.text(), language) : Optional.empty();
    }

    boolean isMeta(Token token, Sort sort) {
        return meta(token).filter(meta -> sort.includes(meta.sort())).isPresent();
    }

    /** Whether the word is a metavariable of the sort, or names something that starts as the test says. */
    boolean standsFor(Token token, Sort sort, Predicate<Cursor> starts) {
        return isMeta(token, sort)
                || definition(token)
                        .filter(definition -> !isCircular(token) && !isVariable(token))
                        .filter(definition -> starts.test(cursor(definition, false)))
                        .isPresent();
    }

    /** The metavariable that a word is, or the phrase that it names. */
    Optional<Phrase> meaning(Token token, Sort sort, boolean typed, Function<Cursor, Phrase> parser) {
        if (inRules) {
            return Optional.of(metavariable(token, sort));
        }
        return definition(token)
                .map(definition ->
                        expand(token, definition, new Use(Letters.plain(token.text()), sort, typed), parser));
    }

    private Phrase metavariable(Token token, Sort sort) {
        Phrase.Meta meta = meta(token)
                .orElseThrow(() -> new Unreadable(
                        token.span(),
                        "`" + token.text() + "` is not a metavariable: use " + Letters.summary(language)
                                + ", with digits and primes"));
        if (!sort.includes(meta.sort()) && !(sort == Sort.TYPE && meta.sort() == Sort.SCHEME)) {
            throw new Unreadable(
                    token.span(),
                    "`" + token.text() + "` stands for another kind of phrase than belongs here: the letters are "
                            + Letters.summary(language));
        }
        return meta;
    }

    private Phrase expand(Token token, Definition definition, Use use, Function<Cursor, Phrase> parser) {
        Phrase meaning = meanings.get(use);
        if (meaning != null) {
            return meaning;
        } else if (isCircular(token)) {
            throw new Unreadable(definition.name().span(), "`" + token.text() + "` is defined in terms of itself");
        }
        meaning = cursor(definition, use.typed()).whole(parser);
        if (Node.sizeOf(meaning) > LARGEST_PHRASE) {
            throw new Unreadable(definition.name().span(), "`" + token.text() + "` stands for too large a phrase");
        }
        meanings.put(use, meaning);
        if (meaning.isGround()) {
            names.putIfAbsent(meaning, definition.name().text());
        }
        return meaning;
    }

    private Cursor cursor(Definition definition, boolean typed) {
        return new Cursor(definition.body(), definition.line().span().end(), this, typed);
    }

    /** The phrases that were written by name. */
    Map<Phrase, String> names() {
        return names;
    }
}
