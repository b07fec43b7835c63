package mini.semantics.judgment;

import java.math.BigInteger;
import mini.syntax.tree.BinaryOperator;

/**
 * Anything that stands in a judgment: a program, a value, a memory, a type. Unlike the syntax trees, a phrase may hold
 * holes and metavariables anywhere, and has no place in a source, so equal phrases are {@code equals}.
 */
public sealed interface Phrase
        permits Phrase.Int, Phrase.Truth, Phrase.Name, Phrase.Operator, Phrase.Meta, Phrase.Unknown, Node, Table {
    record Int(BigInteger value) implements Phrase {}

    record Truth(boolean value) implements Phrase {}

    /** A variable of the program. */
    record Name(String text) implements Phrase {}

    record Operator(BinaryOperator operator) implements Phrase {}

    /** A rule's variable. {@code index} is the digits and primes after its letter. */
    record Meta(String letter, String index, Sort sort) implements Phrase {
        /** {@code ?}. Each one stands for a phrase of its own. */
        public static final Meta HOLE = new Meta("?", "", Sort.ANY);
    }

    /** What a metavariable or a hole becomes in one use of a rule. */
    record Unknown(int number, Sort sort) implements Phrase {}

    /** Whether nothing in it is left to find or to compute. */
    default boolean isGround() {
        return !(this instanceof Meta || this instanceof Unknown);
    }

    default boolean is(Form form) {
        return this instanceof Node node && node.form() == form;
    }
}
