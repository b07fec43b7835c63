package mini.syntax.tree;

import java.math.BigInteger;
import java.util.Optional;

/** A term of the functional languages. The constructors without a span are for trees built by hand. */
public sealed interface Term {
    Span span();

    record Num(BigInteger value, Span span) implements Term {
        public Num(long value) {
            this(BigInteger.valueOf(value), Span.NONE);
        }
    }

    record Bool(boolean value, Span span) implements Term {
        public Bool(boolean value) {
            this(value, Span.NONE);
        }
    }

    record Var(String name, Span span) implements Term {
        public Var(String name) {
            this(name, Span.NONE);
        }
    }

    record Unary(UnaryOperator operator, Term operand, Span span) implements Term {
        public Unary(UnaryOperator operator, Term operand) {
            this(operator, operand, Span.NONE);
        }
    }

    record Binary(BinaryOperator operator, Term left, Term right, Span span) implements Term {
        public Binary(BinaryOperator operator, Term left, Term right) {
            this(operator, left, right, Span.NONE);
        }
    }

    record If(Term condition, Term thenBranch, Term elseBranch, Span span) implements Term {
        public If(Term condition, Term thenBranch, Term elseBranch) {
            this(condition, thenBranch, elseBranch, Span.NONE);
        }
    }

    /** {@code fun parameter : parameterType => body}. Several parameters are nested functions. */
    record Fun(Name parameter, Optional<Type> parameterType, Term body, Span span) implements Term {
        public Fun(String parameter, Term body) {
            this(new Name(parameter), Optional.empty(), body, Span.NONE);
        }
    }

    record Apply(Term function, Term argument, Span span) implements Term {
        public Apply(Term function, Term argument) {
            this(function, argument, Span.NONE);
        }
    }

    record Let(Name name, Term value, Term body, Span span) implements Term {
        public Let(String name, Term value, Term body) {
            this(new Name(name), value, body, Span.NONE);
        }
    }

    /** {@code letfun name x : type = t in body}, where {@code function} is {@code fun x => t} and has that type. */
    record LetFun(Name name, Optional<Type> type, Fun function, Term body, Span span) implements Term {
        public LetFun(String name, String parameter, Term functionBody, Term body) {
            this(new Name(name), Optional.empty(), new Fun(parameter, functionBody), body, Span.NONE);
        }
    }
}
