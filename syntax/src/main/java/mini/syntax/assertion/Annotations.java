package mini.syntax.assertion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import mini.syntax.tree.Command;
import mini.syntax.tree.Program;

/**
 * What a program's text says for proofs, beside its tree. The exported tree cannot grow, so it holds only the
 * annotations that are plain expressions, and none of those between commands. Commands are told apart by identity.
 * Where nothing is recorded, the tree answers, so {@link #NONE} serves for a tree that was built by hand.
 */
public final class Annotations {
    public static final Annotations NONE = new Builder().build();

    private final Builder notes;

    private Annotations(Builder notes) {
        this.notes = notes;
    }

    public Optional<Assertion> precondition(Program.Imperative program) {
        return notes.precondition.or(() -> program.precondition().map(Assertions::of));
    }

    public Optional<Assertion> postcondition(Program.Imperative program) {
        return notes.postcondition.or(() -> program.postcondition().map(Assertions::of));
    }

    public Optional<Assertion> invariant(Command.While loop) {
        return Optional.ofNullable(notes.invariants.get(loop))
                .or(() -> loop.invariant().map(Assertions::of));
    }

    public Optional<Assertion> variant(Command.While loop) {
        return Optional.ofNullable(notes.variants.get(loop))
                .or(() -> loop.variant().map(Assertions::of));
    }

    /** The assertions of an outline just before the command. A sequence has none: they belong to its parts. */
    public List<Assertion> before(Command command) {
        return notes.before.getOrDefault(command, List.of());
    }

    public List<Assertion> after(Command command) {
        return notes.after.getOrDefault(command, List.of());
    }

    /** The command that a sequence starts with, however it is grouped. */
    public static Command firstOf(Command command) {
        return command instanceof Command.Sequence it && !it.commands().isEmpty()
                ? firstOf(it.commands().getFirst())
                : command;
    }

    public static Command lastOf(Command command) {
        return command instanceof Command.Sequence it && !it.commands().isEmpty()
                ? lastOf(it.commands().getLast())
                : command;
    }

    /** Collects annotations while a program is read. It is not to be used after {@link #build}. */
    public static final class Builder {
        private final IdentityHashMap<Command, Assertion> invariants = new IdentityHashMap<>();
        private final IdentityHashMap<Command, Assertion> variants = new IdentityHashMap<>();
        private final IdentityHashMap<Command, List<Assertion>> before = new IdentityHashMap<>();
        private final IdentityHashMap<Command, List<Assertion>> after = new IdentityHashMap<>();
        private Optional<Assertion> precondition = Optional.empty();
        private Optional<Assertion> postcondition = Optional.empty();

        public void loop(Command.While loop, Optional<Assertion> invariant, Optional<Assertion> variant) {
            invariant.ifPresent(assertion -> invariants.put(loop, assertion));
            variant.ifPresent(term -> variants.put(loop, term));
        }

        /** Puts assertions around the command, outside those that it has. */
        public void surround(List<Assertion> leading, Command command, List<Assertion> trailing) {
            if (!leading.isEmpty()) {
                before.computeIfAbsent(firstOf(command), _ -> new ArrayList<>()).addAll(0, leading);
            }
            if (!trailing.isEmpty()) {
                after.computeIfAbsent(lastOf(command), _ -> new ArrayList<>()).addAll(trailing);
            }
        }

        /** Makes the first assertion of the whole body the precondition, if it stands before every command. */
        public Optional<Assertion> takePrecondition(Command body) {
            precondition = Optional.ofNullable(before.get(firstOf(body))).map(List::removeFirst);
            return precondition;
        }

        public Optional<Assertion> takePostcondition(Command body) {
            postcondition = Optional.ofNullable(after.get(lastOf(body))).map(List::removeLast);
            return postcondition;
        }

        public Annotations build() {
            return new Annotations(this);
        }
    }
}
