package mini.syntax.print;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;

/** Prints the C-like language. */
final class CurlyPrinter {
    private final Layout layout;
    private final ExprPrinter expressions;
    private final Map<Integer, Declaration> declarations;

    CurlyPrinter(Layout layout, Style style) {
        this(layout, style, Map.of());
    }

    CurlyPrinter(Layout layout, Style style, Map<Integer, Declaration> declarations) {
        this.declarations = declarations;
        this.layout = layout;
        this.expressions = new ExprPrinter(layout, style);
    }

    void print(Program.Imperative program) {
        List<Command> statements =
                program.body() instanceof Command.Sequence top ? top.commands() : List.of(program.body());
        for (int i = 0; i < statements.size(); i++) {
            if (i > 0) {
                layout.hardLine();
            }
            print(statements.get(i));
        }
    }

    private void print(Command command) {
        switch (command) {
            case Command.Skip _ -> layout.text("{}");
            case Command.Halt _ -> layout.text("halt;");
            case Command.Assign assign -> around(assign.target().text() + " = ", assign.value(), ";");
            case Command.Assert check -> around("assert(", check.condition(), ");");
            case Command.Print print ->
                layout.text(print.variables().stream().map(Expr.Var::name).collect(joining(", ", "print(", ");")));
            case Command.Sequence sequence -> {
                Declaration declaration = declarations.get(sequence.span().start());
                if (declaration == null) {
                    block(sequence);
                } else {
                    declaration(declaration, sequence.commands());
                }
            }
            case Command.If branch -> conditional(branch);
            case Command.While loop -> {
                around("while (", loop.condition(), ")");
                body(loop.body());
            }
        }
    }

    private void around(String before, Expr expr, String after) {
        layout.text(before);
        expressions.print(expr);
        layout.text(after);
    }

    private void declaration(Declaration declaration, List<Command> initialisers) {
        ArrayDeque<Command> pending = new ArrayDeque<>(initialisers);
        String before = declaration.keyword() + " ";
        for (String name : declaration.names()) {
            layout.text(before + name);
            before = ", ";
            if (pending.peek() instanceof Command.Assign assign
                    && assign.target().text().equals(name)) {
                pending.pop();
                layout.text(" = ");
                expressions.print(assign.value());
            }
        }
        layout.text(";");
    }

    private void block(Command.Sequence block) {
        layout.beginGroup();
        layout.text("{");
        layout.indent();
        for (Command statement : block.commands()) {
            layout.hardLine();
            print(statement);
        }
        layout.dedent();
        if (!block.commands().isEmpty()) {
            layout.hardLine();
        }
        layout.text("}");
        layout.endGroup();
    }

    private void conditional(Command.If branch) {
        around("if (", branch.condition(), ")");
        if (branch.elseBranch() instanceof Command.Skip) {
            body(branch.thenBranch());
            return;
        }
        Command thenBranch =
                takesElse(branch.thenBranch()) ? new Command.Sequence(branch.thenBranch()) : branch.thenBranch();
        body(thenBranch);
        if (thenBranch instanceof Command.Sequence) {
            layout.text(" ");
        } else {
            layout.hardLine();
        }
        layout.text("else");
        if (branch.elseBranch() instanceof Command.If next) {
            layout.text(" ");
            conditional(next);
        } else {
            body(branch.elseBranch());
        }
    }

    /** Whether an {@code else} after the statement would join an {@code if} inside it. */
    private static boolean takesElse(Command statement) {
        return switch (statement) {
            case Command.If branch -> branch.elseBranch() instanceof Command.Skip || takesElse(branch.elseBranch());
            case Command.While loop -> takesElse(loop.body());
            default -> false;
        };
    }

    private void body(Command body) {
        if (body instanceof Command.Sequence block) {
            layout.text(" ");
            block(block);
            return;
        }
        layout.beginGroup();
        layout.indent();
        layout.line();
        print(body);
        layout.dedent();
        layout.endGroup();
    }
}
