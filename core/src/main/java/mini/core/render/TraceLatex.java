package mini.core.render;

import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import mini.core.Configuration;
import mini.semantics.notation.Notation;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** A trace as a table that may run over pages, with the legend below it. */
final class TraceLatex implements TraceWriter {
    private final Notation notation;
    private final Latex latex;
    private final boolean standalone;
    private final Consumer<String> out;
    private final StringBuilder rows = new StringBuilder();

    TraceLatex(Language language, boolean standalone, Consumer<String> out) {
        this.notation = new Notation(language, Notation.IN_A_TREE);
        this.latex = new Latex(notation.legend());
        this.standalone = standalone;
        this.out = out;
    }

    @Override
    public void write(Configuration configuration) {
        String arrow = configuration
                .rule()
                .map(rule -> "{\\scriptsize" + Latex.rule(rule) + "} $\\rightarrow$")
                .orElse("");
        row(arrow, latex.set(configuration.formula(notation)));
    }

    private void row(String left, String right) {
        rows.append(left + " & \\raggedright " + right + " \\tabularnewline\n");
    }

    @Override
    public void finish(Optional<Diagnostic> stop) {
        stop.ifPresent(reason ->
                row("", "\\emph{" + latex.symbol(reason.message().replace("`", "")) + "}"));
        SequencedMap<String, String> legend = latex.legend();
        if (!legend.isEmpty()) {
            row("where", "");
            legend.forEach((name, meaning) -> row(name + " =", meaning));
        }
        String table = "\\begin{longtable}{rp{0.8\\textwidth}}\n" + rows + "\\end{longtable}\n";
        out.accept(standalone ? Latex.document(false, "longtable", table) : "% \\usepackage{longtable}\n" + table);
    }
}
