package mini.semantics.explore;

import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/**
 * An instruction of a stack machine. Its stack is part of a state, so runs can merge in the middle of an expression:
 * a sum of ten {@code rand}s has few states although it has many runs.
 *
 * @param number a variable's index, a jump's target or a print's index
 * @param expr the expression that it belongs to, if any
 */
record Instruction(Code code, int number, @Nullable Expr expr, Span span) {
    enum Code {
        CONSTANT,
        LOAD,
        STORE,
        UNARY,
        BINARY,
        /** Jumps, keeping the left operand of a short-circuit operator, unless the right one is needed. */
        SHORT_CIRCUIT,
        CHECK_RIGHT_OPERAND,
        JUMP,
        JUMP_IF_FALSE,
        ASSERT,
        PRINT,
        HALT,
        /** States are stored only at this and the next two. Its number is the height of the stack. */
        RAND,
        LOOP_HEAD,
        END
    }
}
