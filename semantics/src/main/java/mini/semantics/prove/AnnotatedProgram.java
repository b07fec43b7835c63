package mini.semantics.prove;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Stream;
import mini.syntax.parse.Trees;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;

/**
 * A program to reason about, with the logical variables of its assertions. In SIMP every variable starts with an
 * arbitrary integer; in MiniImp only the input does.
 */
public final class AnnotatedProgram {
    private final Program.Imperative program;
    private final SequencedSet<String> variables = new LinkedHashSet<>();
    private final SequencedSet<String> arbitrary = new LinkedHashSet<>();

    /** {@code others} are names from outside the program's text. Those that it never mentions are logical variables. */
    AnnotatedProgram(Program.Imperative program, Collection<String> others) {
        this.program = program;
        SequencedSet<String> own = variablesOf(program);
        variables.addAll(own);
        for (Command.While loop : loops()) {
            Stream.concat(loop.invariant().stream(), loop.variant().stream())
                    .forEach(note -> variables.addAll(Trees.variables(note)));
        }
        Stream.concat(program.precondition().stream(), program.postcondition().stream())
                .forEach(note -> variables.addAll(Trees.variables(note)));
        variables.addAll(others);
        arbitrary.addAll(variables);
        program.header()
                .ifPresent(header -> arbitrary.removeIf(name ->
                        own.contains(name) && !name.equals(header.input().text())));
    }

    public AnnotatedProgram(Program.Imperative program) {
        this(program, List.of());
    }

    public static SequencedSet<String> variablesOf(Program.Imperative program) {
        SequencedSet<String> names = new LinkedHashSet<>();
        program.header().ifPresent(header -> names.add(header.input().text()));
        names.addAll(Trees.variables(program.body()));
        program.header().ifPresent(header -> names.add(header.output().text()));
        return names;
    }

    static Set<String> assignedIn(Command command) {
        Set<String> names = new LinkedHashSet<>();
        for (Command part : Trees.commands(command)) {
            if (part instanceof Command.Assign assign) {
                names.add(assign.target().text());
            }
        }
        return names;
    }

    static List<Command.While> loopsIn(Command command) {
        return Trees.commands(command).stream()
                .filter(Command.While.class::isInstance)
                .map(Command.While.class::cast)
                .toList();
    }

    List<Command.While> loops() {
        return loopsIn(program.body());
    }

    Command body() {
        return program.body();
    }

    Expr precondition() {
        return program.precondition().orElse(new Expr.Bool(true));
    }

    Expr postcondition() {
        return program.postcondition().orElse(new Expr.Bool(true));
    }

    Optional<String> input() {
        return program.header().map(header -> header.input().text());
    }

    Optional<Name> output() {
        return program.header().map(Program.Header::output);
    }

    SequencedSet<String> variables() {
        return variables;
    }

    /** The variables that have a value at the start. */
    public SequencedSet<String> arbitrary() {
        return arbitrary;
    }
}
