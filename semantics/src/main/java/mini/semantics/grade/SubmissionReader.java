package mini.semantics.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.outline.Heading;
import mini.semantics.outline.JudgmentFile;
import mini.semantics.outline.Line;
import mini.semantics.outline.Unreadable;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** Reads a {@code .deriv} file. A line that cannot be read is marked, and the others are read all the same. */
final class SubmissionReader {
    /** How {@code trace} starts a row: with its number, and after the first, a rule's name. */
    private static final Pattern FIRST_ROW = Pattern.compile("0(\\s{2,}|\\t|\\s+(?=[<⟨]))");

    private static final Pattern LATER_ROW = Pattern.compile("\\d+\\s+(?:(\\?|\\p{L}[\\p{L}0-9_'-]*)\\s+)?");

    private static final String ARROW_FIRST =
            "each row of a trace after the first starts with `->`, or with `->*` for several steps";

    private final SourceText source;
    private final JudgmentFile file;
    private final List<Mark> faults = new ArrayList<>();

    SubmissionReader(SourceText source, Heading given) {
        this.source = source;
        this.file = JudgmentFile.ofDerivation(source, given);
    }

    Submission read() {
        file.problems().forEach(problem -> faults.add(Mark.wrong(source, problem)));
        file.dropped().forEach(drop -> faults.add(Mark.wrong(drop.line(), "a derivation cannot change the rules")));
        List<Line> lines = file.lines();
        if (lines.isEmpty()) {
            throw new Unreadable(source.lineSpan(1), "the file holds no derivation");
        }
        refuseTrailingArrow(lines.getFirst());
        Matcher number = FIRST_ROW.matcher(lines.getFirst().text());
        boolean numbered = number.lookingAt()
                && isConfiguration(lines.getFirst().from(number.end()).span());
        if (numbered
                || lines.stream().anyMatch(line -> file.arrow(line.span()).isPresent())
                || (isConfiguration(lines.getFirst().span())
                        && lines.stream().skip(1).allMatch(line -> isGap(line) || isConfiguration(line.span())))) {
            List<Row> rows = new ArrayList<>();
            rows.add(row(numbered ? lines.getFirst().from(number.end()) : lines.getFirst(), Row.Kind.START));
            lines.stream().skip(1).forEach(line -> rows.add(laterRow(line, numbered)));
            return new Submission(calculus(Relation.STEP), Optional.empty(), rows, file.names(), faults);
        }
        return tree(lines);
    }

    private Calculus calculus(Relation relation) {
        return Calculus.of(file.language(), relation, file.heading().isDynamic());
    }

    private static boolean isGap(Line line) {
        return List.of("?", "…", "...", "⋮").contains(line.text());
    }

    private void refuseTrailingArrow(Line first) {
        for (String arrow : List.of("->", "→", "⟶")) {
            if (first.text().endsWith(arrow)
                    && isConfiguration(
                            new Span(first.span().start(), first.span().end() - arrow.length()))) {
                throw new Unreadable(first.span(), ARROW_FIRST);
            }
        }
    }

    private boolean isConfiguration(Span span) {
        try {
            return file.configuration(span).isGround();
        } catch (Unreadable _) {
            return false;
        }
    }

    private Row laterRow(Line line, boolean numbered) {
        Optional<JudgmentFile.Arrow> arrow = file.arrow(line.span());
        Matcher start = LATER_ROW.matcher(line.text());
        if (isGap(line)) {
            return new Row(line, Row.Kind.GAP, Optional.empty(), Optional.empty());
        } else if (arrow.isPresent()) {
            Row row = row(
                    line.from(arrow.get().rest().start() - line.span().start()),
                    arrow.get().several() ? Row.Kind.STEPS : Row.Kind.STEP);
            return new Row(line, row.kind(), row.configuration(), row.label());
        } else if (numbered && start.lookingAt()) {
            Line rest = line.from(start.end());
            Optional<String> label = Optional.ofNullable(start.group(1));
            return label.isEmpty() && isGap(rest)
                    ? new Row(line, Row.Kind.GAP, Optional.empty(), label)
                    : new Row(line, Row.Kind.STEP, read(line, () -> file.configuration(rest.span())), label);
        }
        faults.add(Mark.wrong(line, ARROW_FIRST));
        return new Row(line, Row.Kind.STEP, Optional.empty(), Optional.empty());
    }

    private Row row(Line line, Row.Kind kind) {
        Line.Labelled parts = line.labelled();
        return new Row(
                line,
                kind,
                read(line, () -> alone(parts.body(), file::configuration, this::isConfiguration)),
                parts.label());
    }

    private Submission tree(List<Line> lines) {
        List<Claim> open = new ArrayList<>();
        List<Claim> claims = new ArrayList<>();
        for (Nesting.Placed placed : Nesting.of(lines)) {
            if (placed.depth() == 0 && claims.size() == 1 && isStray(claims.getFirst())) {
                int title = claims.removeFirst().line().number();
                faults.replaceAll(mark -> mark.line() == title
                        ? new Mark(
                                title,
                                mark.span(),
                                mark.verdict(),
                                mark.message() + "; a title or a remark starts with `//`")
                        : mark);
            } else if (placed.depth() == 0 && !claims.isEmpty()) {
                faults.add(
                        Mark.wrong(
                                placed.line(),
                                "a file holds one derivation: write the conclusion first, with its premises indented below it"));
            }
            open.subList(placed.depth(), open.size()).clear();
            Claim claim = claim(
                    placed.line(),
                    open.isEmpty() ? Optional.empty() : open.getLast().judgment());
            if (!open.isEmpty()) {
                open.getLast().premises().add(claim);
            }
            open.add(claim);
            claims.add(claim);
        }
        Relation relation = claims.stream()
                .flatMap(claim -> claim.judgment().stream())
                .map(Judgment::relation)
                .findFirst()
                .orElse(Relation.IS);
        return new Submission(calculus(relation), Optional.of(claims.getFirst()), List.of(), file.names(), faults);
    }

    /** A title or a name above the work. It has its own mark, and is not the conclusion. */
    private boolean isStray(Claim claim) {
        return faults.stream()
                .anyMatch(mark -> mark.line() == claim.line().number() && mark.verdict() == Verdict.WRONG);
    }

    /** Reads what a line holds, and notices if a whole one is followed by more. */
    private static <T> T alone(Span body, Function<Span, T> parser, Predicate<Span> isWhole) {
        try {
            return parser.apply(body);
        } catch (Unreadable unreadable) {
            Span place = unreadable.reason().span();
            boolean isWithin = body.start() < place.start() && place.start() < body.end();
            if (isWithin && isWhole.test(new Span(body.start(), place.start()))) {
                throw new Unreadable(
                        place, unreadable.reason().message() + ": a line holds one judgment or one row of a trace");
            }
            throw unreadable;
        }
    }

    private boolean isJudgment(Span span) {
        try {
            return !file.judgment(span).relation().isSideCondition();
        } catch (Unreadable _) {
            return false;
        }
    }

    private Claim claim(Line line, Optional<Judgment> conclusion) {
        List<Claim> premises = new ArrayList<>(0);
        Line.Labelled parts = line.labelled();
        if (isGap(line) || source.text(parts.body()).equals("?")) {
            return new Claim(line, Optional.empty(), Optional.empty(), true, premises);
        } else if (parts.folded()) {
            premises.add(new Claim(line, Optional.empty(), Optional.empty(), true, List.of()));
        }
        Phrase ownTable = conclusion.map(Judgment::context).orElse(Phrase.Meta.HOLE);
        Optional<Judgment> judgment = read(line, () -> alone(parts.body(), file::judgment, this::isJudgment))
                .map(it -> it.map(part -> part.equals(JudgmentFile.OWN_TABLE) ? ownTable : part));
        return new Claim(line, judgment, parts.label(), false, premises);
    }

    /** A fault in a definition is that line's fault, not the fault of each line that uses the name. */
    private <T> Optional<T> read(Line line, Supplier<T> parser) {
        try {
            return Optional.of(parser.get());
        } catch (Unreadable unreadable) {
            Span place = unreadable.reason().span();
            boolean isOwn = line.span().start() <= place.start()
                    && place.start() <= line.span().end();
            int number = isOwn ? line.number() : source.line(place.start());
            String message = unreadable.reason().message();
            if (number != line.number()) {
                faults.add(Mark.open(line, "this uses the definition on line " + number + ", which cannot be read"));
                message += " (used on line " + line.number() + ")";
            }
            faults.add(new Mark(number, place, Verdict.WRONG, message));
        } catch (StackOverflowError _) {
            faults.add(Mark.wrong(line, "this line nests too deep to be read"));
        }
        return Optional.empty();
    }
}
