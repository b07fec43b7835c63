package mini.core.render;

import java.util.Optional;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.semantics.notation.Notation;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** A trace with a paragraph for each step, so that it breaks over lines, pages and slides. The legend is below it. */
final class TraceLatex implements TraceWriter {
    private static final String MACROS = LatexOptions.macro("minimark", "\\underline");
    private static final double ARROW = 1.8;

    private final Notation notation;
    private final Latex latex;
    private final LatexOptions options;
    private final Consumer<String> out;
    private final StringBuilder rows = new StringBuilder();
    private double widestLabel;

    TraceLatex(Language language, LatexOptions options, Consumer<String> out) {
        this.notation = new Notation(language, Notation.IN_A_TREE);
        this.latex = new Latex(notation.legend());
        this.options = options;
        this.out = out;
    }

    @Override
    public void write(Configuration configuration) {
        Optional<String> label = configuration.rule().filter(_ -> options.labels());
        widestLabel = Math.max(widestLabel, LatexWidths.of(label.orElse(""), false));
        rows.append("\\ministep{")
                .append(label.map(rule -> "{" + Latex.rule(rule) + "} ").orElse(""))
                .append(configuration.rule().isPresent() ? "$\\rightarrow$\\ }" : "}")
                .append(latex.set(Latex.inShortMarks(configuration.formula(notation))))
                .append("\\par\n");
    }

    @Override
    public void finish(Optional<Diagnostic> stop) {
        int margin = (int) Math.ceil(widestLabel * options.medium().labelScale + ARROW);
        String step =
                LatexOptions.macro("ministep", "\\hangindent" + (margin + 1) + "em\\makebox[" + margin + "em][r]");
        String narrower = options.columns().isPresent()
                ? "\\ifdim\\hsize>" + (int) options.width() + "em\\advance\\rightskip\\hsize\\advance\\rightskip-"
                        + Math.max(margin + 12, (int) options.width()) + "em\\fi\n"
                : "";
        String remark = stop.map(latex::remark).orElse("");
        out.accept(options.block(
                "",
                MACROS + step,
                narrower + "{\\lineskiplimit2pt\\lineskip2pt\n" + rows + "}\n" + remark + latex.where()));
    }
}
