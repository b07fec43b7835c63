package mini.semantics.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Sort;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** What files of derivations and of rules share: a heading, lines of judgments, and the names that they use. */
public final class JudgmentFile {
    /** The table in {@code A(x) = 3} where {@code A} is not defined: whichever the conclusion has. */
    public static final Phrase.Meta OWN_TABLE = new Phrase.Meta("A", "", Sort.TABLE);

    private static final int LONGEST_ARROW = 4;
    private static final Pattern SETTING =
            Pattern.compile("(lang|scope|semantics):?[ \t]+([a-z-]+)", Pattern.CASE_INSENSITIVE);
    private static final Pattern DROP = Pattern.compile("drop[ \t]+[\\p{L}0-9_' \t,-]+");

    /** A rule that a {@code drop} line names. */
    public record Dropped(Line line, String name) {}

    private final SourceText source;
    private final Heading heading;
    private final Vocabulary words;
    private final JudgmentParser parser;
    private final List<Line> lines = new ArrayList<>();
    private final List<Dropped> dropped = new ArrayList<>();
    private final List<Diagnostic> problems = new ArrayList<>();

    /** Throws {@link Unreadable} if nothing at all can be read. */
    public static JudgmentFile ofDerivation(SourceText source, Heading given) {
        return new JudgmentFile(source, given, false);
    }

    public static JudgmentFile ofRules(SourceText source, Heading given) {
        return new JudgmentFile(source, given, true);
    }

    private JudgmentFile(SourceText source, Heading given, boolean inRules) {
        this.source = source;
        List<Line> body = new ArrayList<>();
        Heading stated = given;
        for (Line line : Line.of(source)) {
            Matcher setting = SETTING.matcher(line.text());
            if (line.isBar()) {
                throw new Unreadable(
                        line.span(),
                        "a stacked tree cannot be read: write the conclusion first, with its premises indented below it");
            } else if (setting.matches()) {
                stated = stated.with(line, setting.group(1).toLowerCase(Locale.ROOT), setting.group(2));
            } else if (DROP.matcher(line.text()).matches()) {
                Arrays.stream(line.text().split("[ \t,]+", -1))
                        .skip(1)
                        .filter(name -> !name.isEmpty())
                        .forEach(name -> dropped.add(new Dropped(line, name)));
            } else {
                body.add(line);
            }
        }
        this.heading = stated;
        Language language = stated.language()
                .orElseThrow(() -> new Unreadable(
                        body.isEmpty() ? Span.NONE : body.getFirst().span(),
                        "the language is not given: start the file with a line such as `lang simp`"));
        if (language == Language.CURLY) {
            throw new Unreadable(Span.NONE, "Curly's course has no rules to derive by");
        }
        this.words = new Vocabulary(language, inRules);
        this.parser = new JudgmentParser(words, stated.smallStep().orElse(inRules || language != Language.MINIFUN));
        if (inRules) {
            lines.addAll(body);
        } else {
            takeDefinitions(body);
        }
    }

    /** Definitions stand before the work, or follow a {@code where}, which in a trace may stand after any row. */
    private void takeDefinitions(List<Line> body) {
        List<Vocabulary.Definition> definitions = new ArrayList<>();
        boolean underWhere = true;
        for (Line line : body) {
            List<Token> tokens = tokens(line.span());
            words.noteVariables(tokens);
            boolean opens =
                    !tokens.isEmpty() && tokens.getFirst().is("where") && (tokens.size() == 1 || defines(tokens, 1));
            int start = opens ? 1 : 0;
            underWhere = opens || (underWhere && defines(tokens, 0));
            if (!underWhere) {
                lines.add(line);
            } else if (start < tokens.size()) {
                definitions.addAll(definitions(line, tokens.subList(start, tokens.size())));
            }
        }
        for (Vocabulary.Definition definition : definitions) {
            words.define(definition)
                    .filter(earlier -> !spelling(earlier).equals(spelling(definition)))
                    .ifPresent(earlier -> complain(
                            definition,
                            "is already defined on line " + earlier.line().number()));
        }
        words.findCircles();
        for (Vocabulary.Definition definition : definitions) {
            if (words.isCircular(definition.name())) {
                complain(definition, "is defined in terms of itself");
            }
        }
    }

    /** Commas may stand between the definitions of a line, and after its last. */
    private List<Vocabulary.Definition> definitions(Line line, List<Token> tokens) {
        List<Vocabulary.Definition> definitions = new ArrayList<>();
        int start = 0;
        for (int at = 2, open = 0; at <= tokens.size() && start < tokens.size(); at++) {
            if (at == tokens.size()
                    || (open == 0 && tokens.get(at).is(",") && (at == tokens.size() - 1 || defines(tokens, at + 1)))) {
                definitions.add(new Vocabulary.Definition(line, tokens.get(start), tokens.subList(start + 2, at)));
                start = at + 1;
            } else {
                open += tokens.get(at).nesting();
            }
        }
        return definitions;
    }

    private boolean defines(List<Token> tokens, int start) {
        return tokens.size() > start + 1
                && words.isName(tokens.get(start))
                && tokens.get(start + 1).is("=");
    }

    private static List<String> spelling(Vocabulary.Definition definition) {
        return definition.body().stream().map(Token::text).toList();
    }

    private void complain(Vocabulary.Definition definition, String fault) {
        problems.add(Diagnostic.syntax(
                definition.name().span(), "`" + definition.name().text() + "` " + fault));
    }

    private List<Token> tokens(Span span) {
        return Lexer.tokenize(source.text(), span, words.language());
    }

    public Heading heading() {
        return heading;
    }

    public Language language() {
        return words.language();
    }

    /** The lines that are not part of the heading and define no name. */
    public List<Line> lines() {
        return lines;
    }

    public List<Dropped> dropped() {
        return dropped;
    }

    /** What is wrong with the definitions. */
    public List<Diagnostic> problems() {
        return problems;
    }

    /** The phrases that the judgments read so far wrote by name. */
    public Map<Phrase, String> names() {
        return words.names();
    }

    /** A name that the file defines. {@code occurrences} are in source order, with the definition. */
    public record DefinedName(Span definition, List<Span> occurrences) {}

    /** In the order of their definitions. */
    public List<DefinedName> definedNames() {
        Map<Span, List<Span>> places = new TreeMap<>(Comparator.comparingInt(Span::start));
        words.definitions()
                .forEach(it -> places.put(
                        it.name().span(), new ArrayList<>(List.of(it.name().span()))));
        Stream.concat(
                        lines.stream().flatMap(line -> tokens(line.labelled().body()).stream()),
                        words.definitions().stream().flatMap(definition -> definition.body().stream()))
                .filter(token -> !words.isVariable(token))
                .forEach(token -> words.definition(token)
                        .map(definition -> places.get(definition.name().span()))
                        .ifPresent(spans -> spans.add(token.span())));
        return places.entrySet().stream()
                .map(it -> new DefinedName(
                        it.getKey(),
                        it.getValue().stream()
                                .sorted(Comparator.comparingInt(Span::start))
                                .toList()))
                .toList();
    }

    public Judgment judgment(Span span) {
        return parser.judgment(tokens(span), span.end());
    }

    public Phrase configuration(Span span) {
        return parser.configuration(tokens(span), span.end());
    }

    /** The arrow that a row of a trace starts with, if any: {@code →} or {@code →*}, and where the rest starts. */
    public Optional<Arrow> arrow(Span span) {
        return tokens(new Span(span.start(), Math.min(span.end(), span.start() + LONGEST_ARROW))).stream()
                .findFirst()
                .filter(token -> token.is("→") || token.is("→*"))
                .map(token -> new Arrow(token.is("→*"), new Span(token.span().end(), span.end())));
    }

    public record Arrow(boolean several, Span rest) {}
}
