package mini.core.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mini.core.Configuration;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.judgment.Calculus;
import mini.semantics.notation.Notation;
import mini.semantics.outline.Heading;
import mini.semantics.outline.LabelColumn;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** A tree or a trace as a {@code .deriv} file: plainly indented, to be edited. */
public final class DerivFile {
    private record Entry(String text, String label) {}

    private final PlainText text;
    private final List<Entry> entries = new ArrayList<>();

    DerivFile(Notation notation, boolean ascii) {
        this.text = new PlainText(notation.legend(), ascii);
    }

    public static String of(DerivationView tree, Calculus calculus, boolean ascii) {
        Notation notation = tree.notation(Notation.IN_A_TREE);
        DerivFile file = new DerivFile(notation, ascii);
        file.add(tree, tree.root(), Branches.ROOT, notation);
        return Heading.text(calculus, false) + file.body();
    }

    void add(DerivationView tree, Derivation node, Branches margin, Notation notation) {
        entries.add(new Entry(indentation(margin) + text.set(node.judgment(notation)), DerivationView.label(node)));
        if (tree.folds(node, margin.level())) {
            entries.add(new Entry(indentation(margin.child(true)) + "?", ""));
        }
        for (Derivation premise : tree.premises(node, margin.level())) {
            add(tree, premise, margin.child(true), notation);
        }
    }

    private static String indentation(Branches margin) {
        return margin.own().replace('└', ' ');
    }

    /** It writes the file when the trace is finished. */
    public static TraceWriter writer(Language language, boolean ascii, Consumer<String> out) {
        Notation notation = new Notation(language, Notation.IN_A_TRACE);
        DerivFile file = new DerivFile(notation, ascii);
        String arrow = file.text.symbol("→ ");
        return new TraceWriter() {
            @Override
            public void write(Configuration row) {
                String start = row.rule().isPresent() ? arrow : " ".repeat(arrow.length());
                String shown = file.text.set(
                        row.state().isPresent()
                                ? row.formula(notation)
                                : row.program().in(notation));
                file.entries.add(new Entry(start + shown, row.rule().orElse("")));
            }

            @Override
            public void finish(Optional<Diagnostic> stop) {
                out.accept(Heading.text(new Calculus(language, Calculus.Style.SMALL_STEP), false) + file.body());
            }
        };
    }

    String body() {
        UnaryOperator<String> padding =
                LabelColumn.padding(entries.stream().map(Entry::text).toList());
        StringBuilder out = new StringBuilder();
        for (Entry entry : entries) {
            out.append(entry.text())
                    .append(entry.label().isEmpty() ? "" : padding.apply(entry.text()) + "[" + entry.label() + "]")
                    .append('\n');
        }
        List<String> names = new ArrayList<>();
        text.legend().forEach((name, meaning) -> names.add("  " + name + " = " + meaning + "\n"));
        return out + (names.isEmpty() ? "" : "where\n" + String.join("", names));
    }
}
