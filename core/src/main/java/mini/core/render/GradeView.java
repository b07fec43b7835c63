package mini.core.render;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;
import mini.core.exercise.Drawings;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Mark;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.notation.Legend;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;

/** A marked file as text, JSON, CSV or LaTeX. */
public final class GradeView {
    public static final String CSV_HEADING = "file,verdict,right,wrong,open,line,message\n";

    private static final int LONGEST_LINE = 400;

    private GradeView() {}

    /** Each line with its verdict, and a summary. Of many files, a teacher wants to see only the faults. */
    public static String text(Grading grading, boolean showsRightLines, boolean ascii) {
        PlainText plain = new PlainText(new Legend(), ascii);
        SourceText source = grading.source();
        StringBuilder out = new StringBuilder(printable(source.name()) + ": " + summary(grading) + "\n");
        int digits =
                Math.max(3, String.valueOf(grading.marks().getLast().line()).length());
        for (Mark mark : grading.marks()) {
            if (showsRightLines || mark.verdict() != Verdict.RIGHT) {
                String number = String.valueOf(mark.line());
                String verdict = mark.verdict().id();
                String start = " ".repeat(digits - number.length()) + number + "  " + verdict
                        + " ".repeat(7 - verdict.length());
                String line = Wording.shorten(source.text(source.lineSpan(mark.line())), LONGEST_LINE);
                out.append((start + printable(line.replace("\t", "    "))).stripTrailing())
                        .append('\n');
                if (!mark.message().isEmpty()) {
                    out.append(" ".repeat(start.length()))
                            .append("^ ")
                            .append(plain.symbol(printable(mark.message())))
                            .append('\n');
                }
            }
        }
        grading.hint()
                .ifPresent(hint -> out.append(
                        "hint for line " + hint.line() + ": " + plain.symbol(printable(hint.message())) + "\n"));
        return out.toString();
    }

    static String summary(Grading grading) {
        String counts = Stream.of(Verdict.WRONG, Verdict.OPEN, Verdict.RIGHT)
                .filter(verdict -> grading.count(verdict) > 0)
                .map(verdict -> grading.count(verdict) + " " + verdict.id())
                .collect(joining(", "));
        return grading.verdict().id() + " ("
                + (grading.verdict() == Verdict.RIGHT
                        ? Wording.count(grading.marks().size(), "line")
                        : counts) + ")";
    }

    /** A student's file must not control the teacher's terminal. */
    private static String printable(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : text.replace("\uFEFF", "").toCharArray()) {
            out.append(Character.isISOControl(c) ? '\uFFFD' : c);
        }
        return out.toString();
    }

    public static String json(Grading grading) {
        return Json.of(json -> {
            json.beginObject().name("file").value(grading.source().name());
            json.name("verdict").value(grading.verdict().id()).name("lines").beginArray();
            for (Mark mark : grading.marks()) {
                json.beginObject()
                        .name("line")
                        .value(mark.line())
                        .name("status")
                        .value(mark.verdict().id());
                json.name("message").value(mark.message()).endObject();
            }
            json.endArray();
            if (grading.hint().isPresent()) {
                json.name("hint")
                        .beginObject()
                        .name("line")
                        .value(grading.hint().get().line());
                json.name("message").value(grading.hint().get().message()).endObject();
            }
            json.endObject();
        });
    }

    /** The counts of lines, and the first of the worst. */
    public static String csv(Grading grading, boolean ascii) {
        Optional<Mark> fault = grading.firstFault();
        return String.join(
                        ",",
                        cell(grading.source().name()),
                        grading.verdict().id(),
                        String.valueOf(grading.count(Verdict.RIGHT)),
                        String.valueOf(grading.count(Verdict.WRONG)),
                        String.valueOf(grading.count(Verdict.OPEN)),
                        fault.map(mark -> String.valueOf(mark.line())).orElse(""),
                        cell(new PlainText(new Legend(), ascii)
                                .symbol(fault.map(Mark::message).orElse(""))))
                + "\n";
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe says that it is text. */
    private static String cell(String content) {
        String text = printable(content);
        boolean looksLikeFormula =
                !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0;
        String safe = looksLikeFormula ? "'" + text : text;
        return safe.contains(",") || safe.contains("\"") || safe.contains(";")
                ? "\"" + safe.replace("\"", "\"\"") + "\""
                : safe;
    }

    /** The student's work, typeset, and its faults. It is part of a document: see {@link #latexDocument}. */
    public static String latex(Grading grading) {
        LatexOptions options = LatexOptions.article(false);
        Latex latex = new Latex(new Legend());
        // Justified text would overflow, as paths and program text have few places to break.
        StringBuilder out = new StringBuilder("{\\raggedright\n\\subsection*{"
                + latex.symbol(printable(grading.source().name()) + ": " + summary(grading)) + "}\n");
        grading.submission().ifPresent(submission -> out.append(latex(submission, options)));
        for (Mark mark : grading.marks()) {
            if (mark.verdict() == Verdict.WRONG) {
                out.append("\\noindent "
                        + latex.symbol("Line " + mark.line() + ": "
                                + printable(mark.message()).replace("`", "")) + "\\par\n");
            }
        }
        return out + "\\par}\n";
    }

    private static String latex(Submission submission, LatexOptions options) {
        Drawings drawings = new Drawings(submission.calculus());
        if (submission.tree().isPresent()) {
            return TreeLatex.of(drawings.of(submission.tree().get()), options);
        }
        StringBuilder out = new StringBuilder();
        TraceWriter writer = TraceWriter.latex(submission.calculus().language(), options, out::append);
        drawings.of(submission.trace()).forEach(writer::write);
        writer.finish(Optional.empty());
        return out.toString();
    }

    public static String latexDocument(String body) {
        return Latex.document("bussproofs,graphicx", body);
    }
}
