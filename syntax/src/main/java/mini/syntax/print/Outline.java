package mini.syntax.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mini.syntax.assertion.Annotations;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** A syntax tree of either family as plain labelled nodes, for {@code mini parse}. */
public record Outline(String kind, Optional<String> text, Span span, List<Outline> children) {
    public static Outline of(Program program) {
        return of(program, Annotations.NONE);
    }

    public static Outline of(Program program, Annotations notes) {
        if (program instanceof Program.Functional functional) {
            return of(functional.body());
        }
        Program.Imperative imperative = (Program.Imperative) program;
        List<Outline> parts = new ArrayList<>();
        imperative.header().ifPresent(header -> {
            parts.add(node("Input", header.input().text(), header.input().span()));
            parts.add(node("Output", header.output().text(), header.output().span()));
        });
        notes.precondition(imperative).ifPresent(assertion -> parts.add(annotation("Precondition", assertion)));
        parts.add(of(imperative.body(), notes));
        notes.postcondition(imperative).ifPresent(assertion -> parts.add(annotation("Postcondition", assertion)));
        Span whole =
                new Span(parts.getFirst().span().start(), parts.getLast().span().end());
        return parts.size() == 1 ? parts.getFirst() : new Outline("Program", Optional.empty(), whole, parts);
    }

    private static Outline of(Command command, Annotations notes) {
        List<Outline> parts = new ArrayList<>();
        notes.before(command).forEach(assertion -> parts.add(annotation("Assertion", assertion)));
        parts.add(bare(command, notes));
        notes.after(command).forEach(assertion -> parts.add(annotation("Assertion", assertion)));
        if (parts.size() == 1) {
            return parts.getFirst();
        }
        return node(
                "Annotated",
                new Span(parts.getFirst().span().start(), parts.getLast().span().end()),
                parts);
    }

    private static Outline bare(Command command, Annotations notes) {
        Span span = command.span();
        return switch (command) {
            case Command.Skip _ -> node("Skip", span, List.of());
            case Command.Halt _ -> node("Halt", span, List.of());
            case Command.Assign assign -> node("Assign", assign.target().text(), span, of(assign.value()));
            case Command.Assert check -> node("Assert", span, List.of(of(check.condition())));
            case Command.Print print ->
                node("Print", span, print.variables().stream().map(Outline::of).toList());
            case Command.Sequence sequence ->
                node(
                        "Sequence",
                        span,
                        sequence.commands().stream()
                                .map(part -> of(part, notes))
                                .toList());
            case Command.If branch ->
                node(
                        "If",
                        span,
                        List.of(
                                of(branch.condition()),
                                of(branch.thenBranch(), notes),
                                of(branch.elseBranch(), notes)));
            case Command.While loop -> {
                List<Outline> parts = new ArrayList<>(List.of(of(loop.condition())));
                notes.invariant(loop).ifPresent(invariant -> parts.add(annotation("Invariant", invariant)));
                notes.variant(loop).ifPresent(variant -> parts.add(annotation("Variant", variant)));
                parts.add(of(loop.body(), notes));
                yield node("While", span, parts);
            }
        };
    }

    private static Outline annotation(String kind, Assertion assertion) {
        return node(kind, assertion.span(), List.of(of(assertion)));
    }

    private static Outline of(Assertion assertion) {
        Span span = assertion.span();
        Outline[] parts = assertion.children().stream().map(Outline::of).toArray(Outline[]::new);
        return switch (assertion) {
            case Assertion.Num it -> node("Num", it.value().toString(), span);
            case Assertion.Bool it -> node("Bool", String.valueOf(it.value()), span);
            case Assertion.Var it -> node("Var", it.name(), span);
            case Assertion.Unary it -> node("Unary", it.operator().symbol(), span, parts);
            case Assertion.Binary it -> node("Binary", it.operator().symbol(), span, parts);
            case Assertion.Iff _ -> node("Binary", "<=>", span, parts);
            case Assertion.Chain it ->
                node(
                        "Chain",
                        String.join(
                                " ",
                                it.comparisons().stream()
                                        .map(BinaryOperator::symbol)
                                        .toList()),
                        span,
                        parts);
            case Assertion.Call it -> node("Call", it.function().id(), span, parts);
            case Assertion.Quantified it -> node(it.isUniversal() ? "Forall" : "Exists", it.variable(), span, parts);
        };
    }

    private static Outline of(Expr expr) {
        Span span = expr.span();
        return switch (expr) {
            case Expr.Num number -> node("Num", number.value().toString(), span);
            case Expr.Bool bool -> node("Bool", String.valueOf(bool.value()), span);
            case Expr.Var variable -> node("Var", variable.name(), span);
            case Expr.Rand rand -> node("Rand", rand.low() + ".." + rand.high(), span);
            case Expr.Unary unary -> node("Unary", unary.operator().symbol(), span, of(unary.operand()));
            case Expr.Binary binary ->
                node("Binary", binary.operator().symbol(), span, of(binary.left()), of(binary.right()));
        };
    }

    private static Outline of(Term term) {
        Span span = term.span();
        return switch (term) {
            case Term.Num number -> node("Num", number.value().toString(), span);
            case Term.Bool bool -> node("Bool", String.valueOf(bool.value()), span);
            case Term.Var variable -> node("Var", variable.name(), span);
            case Term.Unary unary -> node("Unary", unary.operator().symbol(), span, of(unary.operand()));
            case Term.Binary binary ->
                node("Binary", binary.operator().symbol(), span, of(binary.left()), of(binary.right()));
            case Term.If branch ->
                node("If", span, List.of(of(branch.condition()), of(branch.thenBranch()), of(branch.elseBranch())));
            case Term.Apply apply -> node("Apply", span, List.of(of(apply.function()), of(apply.argument())));
            case Term.Fun function ->
                node("Fun", typed(function.parameter(), function.parameterType()), span, of(function.body()));
            case Term.Let let -> node("Let", let.name().text(), span, of(let.value()), of(let.body()));
            case Term.LetFun let ->
                node("LetFun", typed(let.name(), let.type()), span, of(let.function()), of(let.body()));
        };
    }

    private static String typed(Name name, Optional<Type> type) {
        return name.text()
                + type.map(annotation -> " : " + TermPrinter.type(annotation, Style.of(Language.MINIFUN)))
                        .orElse("");
    }

    private static Outline node(String kind, String text, Span span, Outline... children) {
        return new Outline(kind, Optional.of(text), span, List.of(children));
    }

    private static Outline node(String kind, Span span, List<Outline> children) {
        return new Outline(kind, Optional.empty(), span, children);
    }

    public String label() {
        return text.map(detail -> kind + " " + detail).orElse(kind);
    }

    /** Whether the trees are the same but for their spans. */
    public boolean hasShapeOf(Outline other) {
        boolean same = label().equals(other.label()) && children.size() == other.children.size();
        for (int i = 0; same && i < children.size(); i++) {
            same = children.get(i).hasShapeOf(other.children.get(i));
        }
        return same;
    }
}
