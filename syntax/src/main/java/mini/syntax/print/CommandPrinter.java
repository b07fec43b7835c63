package mini.syntax.print;

import java.util.List;
import mini.syntax.assertion.Annotations;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Program;

/** Prints MiniImp and SIMP. */
public class CommandPrinter {
    private final Layout layout;
    private final Style style;
    private final ExprPrinter expressions;
    private final AssertionPrinter assertions;
    private final Annotations annotations;

    public CommandPrinter(Layout layout, Style style) {
        this(layout, style, Annotations.NONE);
    }

    CommandPrinter(Layout layout, Style style, Annotations annotations) {
        this.annotations = annotations;
        this.assertions = new AssertionPrinter(layout, Symbols.of(style));
        this.layout = layout;
        this.style = style;
        this.expressions = new ExprPrinter(layout, style);
    }

    public final void print(Program.Imperative program) {
        program.header().ifPresent(header -> {
            layout.text("def main with input " + header.input().text() + " output "
                    + header.output().text() + " as");
            layout.indent();
            layout.hardLine();
        });
        annotations.precondition(program).ifPresent(precondition -> {
            assertion(precondition, false);
            layout.hardLine();
            if (!annotations.before(Annotations.firstOf(program.body())).isEmpty()) {
                consequence();
            }
        });
        print(program.body());
        annotations.postcondition(program).ifPresent(postcondition -> {
            layout.hardLine();
            assertion(postcondition, endsWithAssertion(program.body()));
        });
        program.header().ifPresent(_ -> layout.dedent());
    }

    private boolean endsWithAssertion(Command command) {
        return !annotations.after(Annotations.lastOf(command)).isEmpty();
    }

    private void consequence() {
        layout.text(style.symbol(BinaryOperator.IMPLIES) + " ");
    }

    private void assertion(Assertion assertion, boolean followsAnother) {
        if (followsAnother) {
            consequence();
        }
        layout.text("{");
        assertions.print(assertion);
        layout.text("}");
    }

    public void print(Command command) {
        List<Assertion> before = annotations.before(command);
        for (int i = 0; i < before.size(); i++) {
            assertion(before.get(i), i > 0);
            layout.hardLine();
        }
        bare(command);
        List<Assertion> after = annotations.after(command);
        for (int i = 0; i < after.size(); i++) {
            layout.hardLine();
            assertion(after.get(i), i > 0);
        }
    }

    private void bare(Command command) {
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
        if (branch.elseBranch() instanceof Command.If next && !needsParentheses(next) && !hasAssertions(next)) {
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
        annotations.invariant(loop).ifPresent(invariant -> annotation("invariant ", invariant));
        annotations.variant(loop).ifPresent(variant -> annotation("variant ", variant));
        layout.line();
        layout.text("do");
        layout.endGroup();
        body(loop.body());
        layout.endGroup();
    }

    private void annotation(String word, Assertion annotation) {
        layout.indent();
        layout.line();
        layout.text(word);
        assertions.print(annotation);
        layout.dedent();
    }

    private boolean hasAssertions(Command command) {
        return !annotations.before(command).isEmpty()
                || !annotations.after(command).isEmpty();
    }

    /** Says whether it used parentheses. */
    private boolean body(Command body) {
        if (needsParentheses(body) || hasAssertions(body)) {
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
