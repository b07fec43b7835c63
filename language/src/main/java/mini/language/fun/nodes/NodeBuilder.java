package mini.language.fun.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.Frame;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import mini.language.fun.closure.Closure;
import mini.language.fun.closure.FunctionInfo;
import mini.language.fun.code.Exit;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Operand;
import mini.language.fun.code.Place;
import mini.language.fun.code.Step;
import mini.language.fun.code.Variable;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LiteralNode;
import mini.language.nodes.Locals;
import mini.language.nodes.MiniNode;
import mini.language.nodes.ReadLocalNode;
import mini.language.nodes.Slots;
import mini.language.nodes.operators.Operators;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** Makes the nodes for one copy of a function, whose slots start at {@code base} in the frame. */
public record NodeBuilder(
        List<? extends FunctionInfo> functions,
        Map<Variable, Global> globals,
        FunctionCode code,
        int base,
        Assumption unobserved) {
    public StepNode step(Step step) {
        return switch (step) {
            case Step.Assign assign -> store(base + assign.slot(), assign.value(), assign.place());
            case Step.Publish(Variable variable) -> global(variable).publish(base + variable.slot);
            case Step.Mark mark -> statement(mark.place());
        };
    }

    /** The slot counts from the start of the frame. */
    public StepNode store(int slot, Operand value, Place place) {
        return store(slot, placed(expression(value), place, value.canFail()), place.isStatement());
    }

    private static StepNode store(int slot, ExpressionNode value, boolean isStatement) {
        return value instanceof ReadLocalNode read && !isStatement
                ? new StepNode.Move(read.slot(), slot)
                : new StoreNode(slot, value);
    }

    /** The steps that put a call's operands in their slots. */
    public StepNode[] operands(Exit.Call call) {
        StepNode[] steps = new StepNode[call.operands().size()];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = store(base + call.first() + i, expression(call.operands().get(i)), false);
        }
        return steps;
    }

    public StepNode statement(Place place, StepNode... steps) {
        return new StepNode.Effect(MiniNode.statement(MiniNode.at(place.span(), new StepsNode(steps)), locals(place)));
    }

    public ExpressionNode condition(Exit.Branch branch) {
        ExpressionNode node = expression(branch.condition());
        return placed(
                unobserved.isValid() ? node : MiniNode.at(node.span(), new ConditionNode(node)), branch.place(), true);
    }

    private ExpressionNode placed(ExpressionNode node, Place place, boolean canFail) {
        if (place.isStatement()) {
            return MiniNode.statement(node, locals(place));
        }
        return canFail && !unobserved.isValid()
                ? MiniNode.at(node.span(), new StopOnErrorNode(node, locals(place)))
                : node;
    }

    private ExpressionNode expression(Operand operand) {
        Span span = operand.span();
        ExpressionNode node = switch (operand) {
            case Operand.Constant constant -> new LiteralNode(constant.value());
            case Operand.Read read -> read(read.variable());
            case Operand.Temporary temporary -> ReadLocalNode.create(base + temporary.slot());
            case Operand.Unbound unbound -> new UnboundNode(unbound.error());
            case Operand.Lambda lambda -> closure(functions.get(lambda.code().index));
            case Operand.Unary unary -> Operators.unary(unary.operator(), expression(unary.operand()), span);
            case Operand.Binary binary ->
                Operators.binary(binary.operator(), expression(binary.left()), expression(binary.right()), span);
            case Operand.Checked checked ->
                Operators.booleanOperand(checked.operator(), expression(checked.operand()), span);
            case Operand.Takes takes -> new TakesNode(takes.arguments(), expression(takes.function()));
        };
        return MiniNode.at(span, node);
    }

    private ExpressionNode closure(FunctionInfo function) {
        if (function.constant != null) {
            return new LiteralNode(function.constant);
        }
        return new MakeClosureNode(
                function, function.code.captured().stream().map(this::read).toArray(ExpressionNode[]::new));
    }

    private ExpressionNode read(Variable variable) {
        Object constant = constant(variable);
        if (constant != null) {
            return new LiteralNode(constant);
        } else if (variable.owner == code) {
            return ReadLocalNode.create(base + variable.slot);
        }
        return variable.isGlobal()
                ? global(variable).read()
                : new ReadCapturedNode(base + FunctionCode.SELF, code.captured().indexOf(variable));
    }

    private Global global(Variable variable) {
        return globals.computeIfAbsent(variable, _ -> new Global());
    }

    private @Nullable Object constant(Variable variable) {
        return variable.function == null ? variable.literal : functions.get(variable.function.index).constant;
    }

    /** For a debugger. An outer variable is kept only if it is used, so the others cannot be shown. */
    public Locals locals(Place place) {
        return frame -> {
            SequencedMap<String, Object> locals = new LinkedHashMap<>();
            Set<String> seen = new HashSet<>();
            for (Variable variable = place.scope(); variable != null; variable = variable.outer) {
                Object value = seen.add(variable.name) ? valueOf(variable, frame) : null;
                if (value != null) {
                    locals.putFirst(variable.name, value);
                }
            }
            return locals;
        };
    }

    private @Nullable Object valueOf(Variable variable, Frame frame) {
        if (variable.isConstant()) {
            return constant(variable);
        } else if (variable.owner == code) {
            return valueAt(variable.slot, frame);
        } else if (variable.isGlobal()) {
            return global(variable).value();
        }
        int index = code.captured().indexOf(variable);
        return index >= 0
                        && valueAt(FunctionCode.SELF, frame) instanceof Closure self
                        && self.shape.function.code == code
                ? ReadCapturedNode.read(self, index)
                : null;
    }

    private @Nullable Object valueAt(int slot, Frame frame) {
        return Slots.isSet(frame, base + slot) ? frame.getValue(base + slot) : null;
    }
}
