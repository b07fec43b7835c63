package mini.syntax.tree;

import java.util.Optional;

/** A whole program of either family. */
public sealed interface Program {
    /** A command with its optional Hoare annotations. Only MiniImp has a header. */
    record Imperative(Optional<Header> header, Optional<Expr> precondition, Command body, Optional<Expr> postcondition)
            implements Program {
        /** The MiniImp program {@code def main with input <input> output <output> as <body>}. */
        public Imperative(String input, String output, Command body) {
            this(Optional.of(new Header(new Name(input), new Name(output))), Optional.empty(), body, Optional.empty());
        }
    }

    record Functional(Term body) implements Program {}

    record Header(Name input, Name output) {}
}
