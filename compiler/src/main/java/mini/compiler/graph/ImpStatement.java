package mini.compiler.graph;

import java.util.List;
import java.util.Optional;
import mini.syntax.parse.Trees;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** What the blocks of a MiniImp graph hold: {@code skip}, {@code x := a} and {@code b?}. */
public sealed interface ImpStatement extends Statement {
    /** One that {@code isAdded} is not in the source, and has the span of its {@code if} or {@code while}. */
    record Skip(boolean isAdded, Span span) implements ImpStatement {}

    record Assign(String target, Expr value, Span span) implements ImpStatement {}

    record Guard(Expr condition, Span span) implements ImpStatement {}

    default Optional<Expr> expression() {
        return switch (this) {
            case Skip _ -> Optional.empty();
            case Assign assign -> Optional.of(assign.value());
            case Guard guard -> Optional.of(guard.condition());
        };
    }

    @Override
    default List<String> reads() {
        return expression().map(expr -> List.copyOf(Trees.variables(expr))).orElse(List.of());
    }

    @Override
    default Optional<String> writes() {
        return this instanceof Assign assign ? Optional.of(assign.target()) : Optional.empty();
    }

    @Override
    default String text() {
        Style style = Style.ascii(Language.MINIIMP);
        return switch (this) {
            case Skip _ -> "skip";
            case Assign assign -> assign.target() + " := " + OneLine.of(assign.value(), style);
            case Guard guard -> OneLine.of(guard.condition(), style) + "?";
        };
    }
}
