package mini.semantics.prove;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.stream.Stream;
import mini.syntax.assertion.Annotations;
import mini.syntax.assertion.Assertion;
import mini.syntax.assertion.Assertions;
import mini.syntax.parse.Trees;
import mini.syntax.tree.Command;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/**
 * A program to reason about, with its assertions and their logical variables. In SIMP every variable starts with an
 * arbitrary integer; in MiniImp only the input does.
 */
public final class AnnotatedProgram {
    /** An invariant or a variant. One that was inferred has its loop for a place. */
    public record Clause(Assertion assertion, Span place, boolean isInferred) {
        static Clause written(Assertion assertion) {
            return new Clause(assertion, assertion.span(), false);
        }
    }

    record Clauses(Optional<Clause> invariant, Optional<Clause> variant) {}

    private final Program.Imperative program;
    private final Annotations notes;
    private final Assertion precondition;
    private final Clause postcondition;
    private final IdentityHashMap<Command.While, Clauses> clauses = new IdentityHashMap<>();

    /** The commands whose last assertion serves as the invariant of the loop that they end. */
    private final IdentityHashMap<Command, Command.While> bodyEnds = new IdentityHashMap<>();

    private final List<Command.While> loops;
    private final SequencedSet<String> variables = new LinkedHashSet<>();
    private final SequencedSet<String> arbitrary = new LinkedHashSet<>();

    public AnnotatedProgram(Program.Imperative program, Annotations notes) {
        this(program, notes, Optional.empty(), Optional.empty());
    }

    /** A given precondition or postcondition takes the place of the program's own, and may come from another text. */
    public AnnotatedProgram(
            Program.Imperative program, Annotations notes, Optional<Assertion> pre, Optional<Assertion> post) {
        this(
                program,
                notes,
                pre.or(() -> notes.precondition(program)).orElse(Assertion.of(true)),
                post.map(given -> new Clause(given, program.body().span(), false))
                        .or(() -> notes.postcondition(program).map(Clause::written))
                        .orElse(new Clause(Assertion.of(true), program.body().span(), false)),
                List.of());
    }

    private AnnotatedProgram(
            Program.Imperative program, Annotations notes, Assertion pre, Clause post, Collection<String> others) {
        this.program = program;
        this.notes = notes;
        this.precondition = pre;
        this.postcondition = post;
        this.loops = loopsIn(program.body());
        SequencedSet<String> own = variablesOf(program);
        variables.addAll(own);
        for (Command.While loop : loops) {
            Optional<Assertion> invariant = notes.invariant(loop);
            Command last = Annotations.lastOf(loop.body());
            if (invariant.isEmpty() && !notes.after(last).isEmpty()) {
                invariant = Optional.of(notes.after(last).getLast());
                bodyEnds.put(last, loop);
            }
            clauses.put(
                    loop,
                    new Clauses(
                            invariant.map(Clause::written), notes.variant(loop).map(Clause::written)));
            Stream.concat(invariant.stream(), notes.variant(loop).stream())
                    .forEach(note -> variables.addAll(Assertions.variables(note)));
        }
        Stream.concat(Stream.of(pre, post.assertion()), outline().stream())
                .forEach(note -> variables.addAll(Assertions.variables(note)));
        variables.addAll(others);
        arbitrary.addAll(variables);
        program.header()
                .ifPresent(header -> arbitrary.removeIf(name ->
                        own.contains(name) && !name.equals(header.input().text())));
    }

    /** With another specification. Of the {@code others}, those that it never mentions are logical variables. */
    AnnotatedProgram specified(Assertion pre, Assertion post, Collection<String> others) {
        return new AnnotatedProgram(program, notes, pre, new Clause(post, body().span(), false), others);
    }

    /** With other clauses on some loops. */
    AnnotatedProgram with(IdentityHashMap<Command.While, Clauses> changes) {
        AnnotatedProgram copy = new AnnotatedProgram(program, notes, precondition, postcondition, variables);
        copy.clauses.putAll(clauses);
        copy.clauses.putAll(changes);
        return copy;
    }

    AnnotatedProgram withoutClauses() {
        IdentityHashMap<Command.While, Clauses> none = new IdentityHashMap<>();
        loops.forEach(loop -> none.put(loop, new Clauses(Optional.empty(), Optional.empty())));
        return with(none);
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

    public Program.Imperative tree() {
        return program;
    }

    public List<Command.While> loops() {
        return loops;
    }

    Command body() {
        return program.body();
    }

    public Assertion precondition() {
        return precondition;
    }

    Assertion postcondition() {
        return postcondition.assertion();
    }

    Span placeOfPostcondition() {
        return postcondition.place();
    }

    public Optional<Clause> invariant(Command.While loop) {
        return Optional.ofNullable(clauses.get(loop)).flatMap(Clauses::invariant);
    }

    public Optional<Clause> variant(Command.While loop) {
        return Optional.ofNullable(clauses.get(loop)).flatMap(Clauses::variant);
    }

    Assertion invariantOrTrue(Command.While loop) {
        return invariant(loop).map(Clause::assertion).orElse(Assertion.of(true));
    }

    List<Assertion> before(Command command) {
        return notes.before(command);
    }

    List<Assertion> after(Command command) {
        List<Assertion> all = notes.after(command);
        return bodyEnds.containsKey(command) ? all.subList(0, all.size() - 1) : all;
    }

    /** The assertions between commands. */
    List<Assertion> outline() {
        List<Assertion> all = new ArrayList<>();
        for (Command command : Trees.commands(body())) {
            all.addAll(before(command));
            all.addAll(after(command));
        }
        return all;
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
