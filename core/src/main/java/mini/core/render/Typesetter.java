package mini.core.render;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Legend;
import mini.syntax.text.Cancellation;

/** Sets formulas in one output format. */
public abstract class Typesetter {
    private final Legend legend;

    Typesetter(Legend legend) {
        this.legend = legend;
    }

    abstract String code(String text);

    abstract String symbol(String text);

    abstract String subscript(String text);

    abstract String name(String letter, int number);

    abstract String mark(boolean starts);

    public final String set(Formula formula) {
        Cancellation.poll();
        StringBuilder out = new StringBuilder();
        for (Formula.Part part : formula.parts()) {
            out.append(
                    switch (part) {
                        case Formula.Code(String text) -> code(text);
                        case Formula.Symbol(String text) -> symbol(text);
                        case Formula.Subscript(String text) -> subscript(text);
                        case Formula.Reference(Legend.Entry entry) -> name(entry.letter(), legend.number(entry));
                        case Formula.Mark(boolean starts) -> mark(starts);
                    });
        }
        return out.toString();
    }

    /** The names shown since the last call, each with what it stands for. */
    public final SequencedMap<String, String> legend() {
        SequencedMap<String, String> lines = new LinkedHashMap<>();
        legend.explain(entry -> lines.put(name(entry.letter(), legend.number(entry)), set(entry.definition())));
        return lines;
    }
}
