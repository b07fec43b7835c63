package mini.language.fun;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LiteralNode;
import mini.language.nodes.Locals;
import mini.language.nodes.ReadArgumentNode;
import mini.language.nodes.ReadLocalNode;
import mini.language.nodes.Slots;
import org.jspecify.annotations.Nullable;

/** What the translator learns about the function that it is in: its slots, what it captures, and whether it loops. */
final class FunctionScope {
    final FunctionCode code;
    private final FrameDescriptor.Builder layout = Slots.newLayout();
    private final SequencedMap<Variable, Integer> captured = new LinkedHashMap<>();
    private boolean loops;

    FunctionScope(FunctionCode code) {
        this.code = code;
    }

    int newSlot() {
        return Slots.add(layout, null);
    }

    FrameDescriptor layout() {
        return layout.build();
    }

    ExpressionNode read(Variable variable) {
        if (variable.constant != null) {
            return new LiteralNode(variable.constant);
        } else if (variable.owner != this) {
            return new ReadCapturedNode(captured.computeIfAbsent(variable, _ -> captured.size()));
        }
        return variable.slot == Variable.SELF
                ? new ReadArgumentNode(CallArguments.CALLEE)
                : ReadLocalNode.create(variable.slot);
    }

    /** For a debugger. A closure keeps only the outer variables that it uses, so the others cannot be shown. */
    Locals localsUpTo(@Nullable Variable innermost) {
        return frame -> {
            SequencedMap<String, Object> locals = new LinkedHashMap<>();
            Set<String> seen = new HashSet<>();
            for (Variable variable = innermost; variable != null; variable = variable.outer) {
                Object value = seen.add(variable.name) ? valueOf(variable, frame) : null;
                if (value != null) {
                    locals.putFirst(variable.name, value);
                }
            }
            return locals;
        };
    }

    private @Nullable Object valueOf(Variable variable, Frame frame) {
        if (variable.constant != null) {
            return variable.constant;
        } else if (variable.owner == this && variable.slot != Variable.SELF) {
            return Slots.isSet(frame, variable.slot) ? frame.getValue(variable.slot) : null;
        } else if (frame.getArguments()[CallArguments.CALLEE] instanceof Closure running) {
            Integer index = captured.get(variable);
            return variable.owner == this ? running : index == null ? null : running.captured(index);
        }
        return null;
    }

    boolean isSelf(Variable variable) {
        return variable.owner == this && variable.slot == Variable.SELF;
    }

    ExpressionNode selfTailCall(List<ExpressionNode> operands) {
        loops = true;
        return new SelfTailCallNode(operands);
    }

    boolean loops() {
        return loops;
    }

    /** The node that makes this function's closure in the enclosing function. */
    ExpressionNode closureIn(FunctionScope enclosing) {
        return captured.isEmpty()
                ? new LiteralNode(new Closure(code))
                : new MakeClosureNode(
                        code, captured.keySet().stream().map(enclosing::read).toList());
    }
}
