package mini.language.fun.translate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mini.language.fun.code.BasicBlock;
import mini.language.fun.code.Exit;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Operand;
import mini.language.fun.code.Place;
import mini.language.fun.code.Step;
import mini.language.fun.code.Variable;
import mini.syntax.tree.Span;

/** The function that the translator is in: its blocks so far, its slots, which form a stack, and its free variables. */
final class FunctionBuilder {
    final FunctionCode code;
    private final Variables variables;
    private final List<BasicBlock> blocks = new ArrayList<>();
    private final Set<Variable> free = new LinkedHashSet<>();
    private BasicBlock current = new BasicBlock();
    private int top = FunctionCode.SELF + 1;
    private int slots = top;
    private int terms;

    FunctionBuilder(FunctionCode code, Variables variables) {
        this.code = code;
        this.variables = variables;
        current.appendTo(blocks);
    }

    BasicBlock current() {
        return current;
    }

    void start(BasicBlock block) {
        block.appendTo(blocks);
        current = block;
    }

    void end(Exit exit) {
        current.end(exit);
    }

    /** The first slot that is not in use. */
    int top() {
        return top;
    }

    /** Frees the slots from {@code mark} on, and takes the first of them. */
    int reuse(int mark) {
        top = mark + 1;
        reserve(0);
        return mark;
    }

    void release(int mark) {
        top = mark;
    }

    /** Makes room for slots above those in use. */
    void reserve(int count) {
        slots = Math.max(slots, top + count);
    }

    Place place(Span span, boolean isStatement) {
        return new Place(span, variables.innermost(), isStatement);
    }

    /** Evaluates an operand now, into the slot {@code mark}. The slots above it were the operand's own. */
    Operand assign(int mark, Operand value, boolean isStatement) {
        int slot = reuse(mark);
        if (isStatement || !(value instanceof Operand.Temporary temporary && temporary.slot() == slot)) {
            current.steps().add(new Step.Assign(slot, value, place(value.span(), isStatement)));
        }
        return new Operand.Temporary(slot, value.span());
    }

    /** Keeps left-to-right order: an operand that can fail is evaluated before the steps that follow it. */
    Operand settle(int mark, Operand value) {
        return value.canFail() ? assign(mark, value, false) : value;
    }

    void use(Variable variable) {
        if (variable.owner != code && variable.literal == null) {
            free.add(variable);
        }
    }

    void countTerm() {
        terms++;
    }

    FunctionCode finish() {
        code.define(blocks, List.copyOf(free), slots, terms);
        return code;
    }
}
