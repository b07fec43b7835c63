package mini.core.session;

import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Result;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.parse.Detection;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** An entry that has parsed, with its spans in the range of the log that ends with it. */
record Entry(Phrase phrase, EntryLog log) {
    /** Makes a program of a definition that has no {@code in}. */
    private static final String BODY = "\nin 0";

    private static final String SEMICOLON = "\n;";

    static Result<Entry> read(SourceText entry, Language language, EntryLog earlier, Host host) {
        String text = completed(entry.text(), language);
        EntryLog log = earlier.with(entry, text.substring(entry.text().length()));
        // The parser's own problems speak of lines and columns, so it first reads the text where it stands.
        return parse(new SourceText(entry.name(), text), language, host)
                .map(_ -> new Entry(parse(log.placed(text), language, host).orRefuse(), log));
    }

    private static Result<Phrase> parse(SourceText text, Language language, Host host) {
        Result<Phrase> expression = language.isImperative()
                ? Parse.expression(text, language).map(Phrase.class::cast)
                : Result.failed(List.of());
        return expression.value().isPresent()
                ? expression
                : new Parse(ProgramText.of(new Detection(text, grammarOf(text, language), false), false))
                        .attempt(host)
                        .map(it -> new ParsedProgram(text, language, it.tree(), it.parsed()));
    }

    /** A MiniImp command without the header is spelt as in SIMP. */
    private static Language grammarOf(SourceText text, Language language) {
        return language == Language.MINIIMP && !Detection.ofText(text).equals(Optional.of(Language.MINIIMP))
                ? Language.SIMP
                : language;
    }

    private static Parsed<Program> program(String text, Language language) {
        SourceText source = new SourceText("", text);
        return Parser.parse(source, grammarOf(source, language));
    }

    private static Optional<Parsed<Expr>> expression(String text, Language language) {
        return Optional.of(text)
                .filter(_ -> language.isImperative())
                .map(_ -> Parser.parseExpression(new SourceText("", text), language));
    }

    /** A definition needs no body, Curly's last semicolon may be left out, and any functional entry may end with {@code ;;}. */
    private static String completed(String entry, Language language) {
        String text = language.isImperative() || language == Language.MICROCAML
                ? entry
                : entry.replaceFirst(";;(\\s*)$", "  $1");
        String longer = text + (language.isImperative() ? SEMICOLON : BODY);
        return !isExpression(text, language)
                        && program(text, language).tree().isEmpty()
                        && program(longer, language).tree().isPresent()
                ? longer
                : text;
    }

    static boolean isExpression(String text, Language language) {
        return expression(text, language).flatMap(Parsed::tree).isPresent();
    }

    static boolean parses(String text, Language language) {
        return isExpression(text, language)
                || program(completed(text, language), language).tree().isPresent();
    }

    /** Whether the only thing wrong with the text is that it stops too early. */
    static boolean isCutShort(String text, Language language) {
        return !parses(text, language)
                && (program(completed(text, language), language).needsMore()
                        || expression(text, language).filter(Parsed::needsMore).isPresent());
    }

    static boolean awaitsElse(String text, Language language) {
        return program(text, language).awaitsElse();
    }

    /** Whether it is an entry, or the start of one. */
    static boolean isViable(String text, Language language) {
        return parses(text, language) || isCutShort(text, language);
    }
}
