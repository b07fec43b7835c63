package mini.language.fun;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LiteralNode;
import mini.language.nodes.MiniNode;
import mini.language.nodes.ReadArgumentNode;
import mini.language.nodes.ReadLocalNode;

/** The bindings that must run, in order, before the expression that the translator is working on. */
final class Block {
    /** Nested conditionals deepen the Java stack too: this many count as one more call. */
    private static final int LEVELS_PER_CALL = 4;

    private static final int MAX_STACK_COST = 256;

    final FunctionScope function;
    private final Source source;
    private final int nesting;
    private final List<BindingNode> bindings = new ArrayList<>();
    private boolean awaits;

    Block(FunctionScope function, Source source) {
        this(function, source, 0);
    }

    private Block(FunctionScope function, Source source, int nesting) {
        this.function = function;
        this.source = source;
        this.nesting = nesting;
    }

    /** A block for a part that runs only sometimes. */
    Block branch() {
        return new Block(function, source, nesting + 1);
    }

    int stackCost() {
        return Math.min(1 + nesting / LEVELS_PER_CALL, MAX_STACK_COST);
    }

    int size() {
        return bindings.size();
    }

    /** Whether running it may give a {@link Suspension}. */
    boolean awaits() {
        return awaits;
    }

    int bind(ExpressionNode value) {
        int slot = function.newSlot();
        bindings.add(new BindingNode.Plain(slot, value));
        return slot;
    }

    /** Names the result of a node that may suspend, and returns a read of it. */
    ExpressionNode await(ExpressionNode value) {
        int slot = function.newSlot();
        bindings.add(new AwaitNode(slot, value, source));
        awaits = true;
        return MiniNode.at(value.span(), ReadLocalNode.create(slot));
    }

    /**
     * Keeps left-to-right order. An operand that was translated when the block had {@code position} bindings must run
     * before those added since, unless it cannot fail.
     */
    ExpressionNode runBefore(int position, ExpressionNode operand) {
        boolean cannotFail = operand instanceof LiteralNode
                || operand instanceof ReadLocalNode
                || operand instanceof ReadCapturedNode
                || operand instanceof ReadArgumentNode
                || operand instanceof MakeClosureNode;
        if (position == bindings.size() || cannotFail) {
            return operand;
        }
        int slot = function.newSlot();
        bindings.add(position, new BindingNode.Plain(slot, operand));
        return MiniNode.at(operand.span(), ReadLocalNode.create(slot));
    }

    ExpressionNode endWith(ExpressionNode result) {
        return bindings.isEmpty() ? result : MiniNode.at(result.span(), new LetNode(bindings, result));
    }
}
