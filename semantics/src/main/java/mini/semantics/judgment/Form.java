package mini.semantics.judgment;

/** The ways to build a {@link Node}. Each comment gives the order of the parts. */
public enum Form {
    /** An absent annotation, or the context of a judgment that has none. */
    NOTHING,

    /** Operator, left, right. */
    BINARY,
    NOT,
    NEGATE,
    IS_ZERO,
    IF,
    /** Parameter, annotation, body. */
    FUN,
    APPLY,
    LET,
    /** Name, annotation, a {@link #FUN}, body. */
    LETFUN,

    SKIP,
    ASSIGN,
    SEQUENCE,
    BRANCH,
    WHILE,
    /** Input, output, command. */
    PROGRAM,
    /** Command, memory. */
    CONFIGURATION,

    /** Parameter, body, environment. */
    CLOSURE,
    /** Name, parameter, body, environment. */
    RECURSIVE_CLOSURE,

    INT_TYPE,
    BOOL_TYPE,
    ARROW,
    TYPE_VARIABLE,
    /** One variable, and a type or a further scheme. */
    FORALL,

    /** The value of an operation on values: the courses' 𝒪. This form and those after it are functions. */
    CALCULATE,
    /** Table, name. */
    LOOKUP,
    /** Table, name, value. */
    EXTEND,
    /** Term, then a value and a name for each variable. */
    SUBSTITUTE,
    /** Context, type. */
    GENERALISE,
    INSTANTIATE;

    /** Whether it stands for its result, which is computed once its arguments are known. */
    public boolean isFunction() {
        return compareTo(CALCULATE) >= 0;
    }

    public boolean isOperation() {
        return this == BINARY || this == NOT || this == NEGATE;
    }

    public boolean isCommand() {
        return compareTo(SKIP) >= 0 && compareTo(WHILE) <= 0;
    }

    public boolean isType() {
        return compareTo(INT_TYPE) >= 0 && compareTo(TYPE_VARIABLE) <= 0;
    }
}
