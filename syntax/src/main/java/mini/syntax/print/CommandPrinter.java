package mini.syntax.print;

import java.util.List;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;

/** Prints MiniImp and SIMP. */
public class CommandPrinter {
    private final Layout layout;
    private final Style style;
    private final ExprPrinter expressions;

    public CommandPrinter(Layout layout, Style style) {
        this.layout = layout;
        this.style = style;
        this.expressions = new ExprPrinter(layout, style);
    }

    public final void print(Program.Imperative program) {
        program.header().ifPresent(header -> {
            layout.reach(header.output().span().start());
            layout.text("def main with input " + header.input().text() + " output "
                    + header.output().text() + " as");
            layout.indent();
            layout.hardLine();
        });
        program.precondition().ifPresent(precondition -> {
            assertion(precondition);
            layout.hardLine();
        });
        print(program.body());
        program.postcondition().ifPresent(postcondition -> {
            layout.hardLine();
            assertion(postcondition);
        });
        program.header().ifPresent(_ -> layout.dedent());
    }

    private void assertion(Expr assertion) {
        layout.reach(assertion.span().start());
        layout.text("{");
        expressions.print(assertion);
        layout.text("}");
    }

    public void print(Command command) {
        layout.reach(command.span().start());
        switch (command) {
            case Command.Skip _ -> layout.text("skip");
            case Command.Assign assign -> {
                layout.text(assign.target().text() + " := ");
                expressions.print(assign.value());
            }
            case Command.Sequence sequence -> sequence(sequence.commands());
            case Command.If branch -> {
                layout.beginGroup();
                conditional(branch);
                layout.endGroup();
            }
            case Command.While loop -> loop(loop);
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("only Curly has assert, print and halt");
        }
    }

    /** Whether the command needs parentheses where one command is expected. */
    protected boolean needsParentheses(Command command) {
        boolean compound = command instanceof Command.If || command instanceof Command.While;
        return command instanceof Command.Sequence || (compound && style.allParentheses());
    }

    private void sequence(List<Command> commands) {
        if (commands.isEmpty()) {
            layout.text("skip");
        }
        for (int i = 0; i < commands.size(); i++) {
            if (i > 0) {
                layout.text(";");
                layout.hardLine();
            }
            // The rules group `;` to the right, so only the formatter, which must keep the tree, writes `c1; (c2; c3)`.
            boolean groupsItself = i == commands.size() - 1 && !style.shorthand() && !style.allParentheses();
            if (!groupsItself && needsParentheses(commands.get(i))) {
                parenthesised(commands.get(i));
            } else {
                print(commands.get(i));
            }
        }
    }

    private void conditional(Command.If branch) {
        layout.text("if ");
        expressions.print(branch.condition());
        layout.text(" then");
        if (body(branch.thenBranch())) {
            layout.text(" ");
        } else {
            layout.line();
        }
        layout.text("else");
        if (branch.elseBranch() instanceof Command.If next && !needsParentheses(next)) {
            layout.text(" ");
            conditional(next);
        } else {
            body(branch.elseBranch());
        }
    }

    private void loop(Command.While loop) {
        layout.beginGroup();
        layout.beginGroup();
        layout.text("while ");
        expressions.print(loop.condition());
        loop.invariant().ifPresent(invariant -> annotation("invariant ", invariant));
        loop.variant().ifPresent(variant -> annotation("variant ", variant));
        layout.line();
        layout.text("do");
        layout.endGroup();
        body(loop.body());
        layout.endGroup();
    }

    private void annotation(String word, Expr annotation) {
        layout.indent();
        layout.line();
        layout.reach(annotation.span().start());
        layout.text(word);
        expressions.print(annotation);
        layout.dedent();
    }

    /** Says whether it used parentheses. */
    private boolean body(Command body) {
        if (needsParentheses(body)) {
            layout.text(" ");
            parenthesised(body);
            return true;
        }
        layout.indent();
        layout.line();
        print(body);
        layout.dedent();
        return false;
    }

    private void parenthesised(Command command) {
        layout.beginGroup();
        layout.text("(");
        layout.indent();
        layout.tightLine();
        print(command);
        layout.dedent();
        layout.tightLine();
        layout.text(")");
        layout.endGroup();
    }
}
