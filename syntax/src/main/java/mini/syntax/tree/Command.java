package mini.syntax.tree;

import java.util.List;
import java.util.Optional;

/** A command of the imperative languages. The constructors without a span are for trees built by hand. */
public sealed interface Command {
    Span span();

    /** Also stands, with an empty span, for the {@code else} branch that a Curly {@code if} leaves out. */
    record Skip(Span span) implements Command {
        public Skip() {
            this(Span.NONE);
        }
    }

    record Assign(Name target, Expr value, Span span) implements Command {
        public Assign(String target, Expr value) {
            this(new Name(target), value, Span.NONE);
        }
    }

    /** {@code c1; c2; c3}, which the rules read as {@code c1; (c2; c3)}. Only a Curly block has fewer than two. */
    record Sequence(List<Command> commands, Span span) implements Command {
        public Sequence {
            commands = List.copyOf(commands);
        }

        public Sequence(Command... commands) {
            this(List.of(commands), Span.NONE);
        }
    }

    record If(Expr condition, Command thenBranch, Command elseBranch, Span span) implements Command {
        public If(Expr condition, Command thenBranch, Command elseBranch) {
            this(condition, thenBranch, elseBranch, Span.NONE);
        }
    }

    /** The invariant and the variant are for proofs; a run ignores them. */
    record While(Expr condition, Optional<Expr> invariant, Optional<Expr> variant, Command body, Span span)
            implements Command {
        public While(Expr condition, Command body) {
            this(condition, Optional.empty(), Optional.empty(), body, Span.NONE);
        }
    }

    /** Curly only. */
    record Assert(Expr condition, Span span) implements Command {}

    /** Curly only. */
    record Print(List<Expr.Var> variables, Span span) implements Command {
        public Print {
            variables = List.copyOf(variables);
        }
    }

    /** Curly only. */
    record Halt(Span span) implements Command {}
}
