package mini.semantics.prove;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.print.AssertionPrinter;
import mini.syntax.print.Style;
import mini.syntax.print.Symbols;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;

/** A program with an assertion between every two commands, line by line. Written out, it is a program again. */
public final class ProofOutline {
    public sealed interface Line {
        int indent();
    }

    /** A consequence follows from the assertion above it. Any other claim follows by the rule of a command. */
    public record Claim(int indent, Assertion assertion, boolean isConsequence) implements Line {}

    /** A line of the program: the words, with a phrase between every two. */
    public record Code(int indent, List<String> words, List<Assertion> phrases) implements Line {}

    private final AnnotatedProgram program;
    private final Preconditions calculation;
    private final boolean isProof;
    private final List<Line> lines = new ArrayList<>();

    private ProofOutline(AnnotatedProgram program, Preconditions calculation, boolean isProof) {
        this.program = program;
        this.calculation = calculation;
        this.isProof = isProof;
    }

    /** Only the calculated assertions. */
    public static ProofOutline of(AnnotatedProgram program, Preconditions calculation) {
        ProofOutline outline = new ProofOutline(program, calculation, false);
        outline.claim(0, () -> calculation.before(program.body()));
        outline.command(program.body(), "", 0);
        outline.claim(0, program::postcondition);
        return outline;
    }

    /** With the precondition, the program's own assertions, and every use of the rule of consequence. */
    static ProofOutline ofProof(AnnotatedProgram program) {
        ProofOutline outline = new ProofOutline(program, new RawPrecondition(program, true), true);
        Optional<Program.Header> header = program.tree().header();
        header.ifPresent(it -> outline.code(
                0,
                "def main with input " + it.input().text() + " output "
                        + it.output().text() + " as"));
        outline.claim(0, program::precondition);
        outline.command(program.body(), "", 0);
        outline.claim(0, program::postcondition);
        return outline;
    }

    public List<Line> lines() {
        return lines;
    }

    private void claim(int indent, Supplier<Assertion> assertion) {
        if (lines.isEmpty() || !(lines.getLast() instanceof Claim above)) {
            lines.add(new Claim(indent, assertion.get(), false));
        } else if (isProof && !text(above.assertion()).equals(text(assertion.get()))) {
            lines.add(new Claim(indent, assertion.get(), true));
        }
    }

    private static String text(Assertion assertion) {
        return AssertionPrinter.text(assertion, Symbols.of(Style.ascii(Language.SIMP)));
    }

    private void given(int indent, List<Assertion> assertions) {
        if (isProof) {
            assertions.forEach(assertion -> claim(indent, () -> assertion));
        }
    }

    private void code(int indent, String text) {
        lines.add(new Code(indent, List.of(text), List.of()));
    }

    private void code(int indent, String start, Expr phrase, String end) {
        lines.add(new Code(indent, List.of(start, end), List.of(Assertions.of(phrase))));
    }

    private void block(Command command, int indent) {
        command(command, "", indent);
        claim(indent, () -> calculation.after(command));
    }

    private void command(Command command, String end, int indent) {
        if (command instanceof Command.Sequence(List<Command> commands, var _)) {
            for (int i = 0; i < commands.size(); i++) {
                command(commands.get(i), i < commands.size() - 1 ? ";" : end, indent);
            }
            return;
        }
        given(indent, program.before(command));
        claim(indent, () -> calculation.before(command));
        switch (command) {
            case Command.If(Expr condition, Command thenBranch, Command elseBranch, var _) -> {
                code(indent, "if ", condition, " then (");
                block(thenBranch, indent + 1);
                code(indent, ") else (");
                block(elseBranch, indent + 1);
                code(indent, ")" + end);
            }
            case Command.While loop -> loop(loop, end, indent);
            case Command.Assign(Name target, Expr value, var _) -> code(indent, target.text() + " := ", value, end);
            default -> code(indent, "skip" + end);
        }
        given(indent, program.after(command));
    }

    private void loop(Command.While loop, String end, int indent) {
        Assertion test = Assertions.of(loop.condition());
        Optional<AnnotatedProgram.Clause> variant = program.variant(loop).filter(_ -> isProof);
        variant.ifPresentOrElse(
                it -> lines.add(
                        new Code(indent, List.of("while ", " variant ", " do ("), List.of(test, it.assertion()))),
                () -> code(indent, "while ", loop.condition(), " do ("));
        given(indent + 1, List.of(program.invariantOrTrue(loop).and(test)));
        block(loop.body(), indent + 1);
        code(indent, ")" + end);
        given(indent, List.of(program.invariantOrTrue(loop).and(test.not())));
    }
}
