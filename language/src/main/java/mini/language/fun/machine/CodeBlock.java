package mini.language.fun.machine;

import static java.util.Objects.requireNonNull;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import mini.language.fun.code.BasicBlock;
import mini.language.fun.code.Exit;
import mini.language.fun.code.Operand;
import mini.language.fun.code.Step;
import mini.language.fun.nodes.StepNode;
import mini.language.fun.stack.Registers;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.CallTrace;
import org.jspecify.annotations.Nullable;

/** Runs a {@link BasicBlock}, up to the call at its end if it has one. */
final class CodeBlock extends Block {
    final @Nullable CallSite site;
    private final Instance instance;
    private final BasicBlock code;

    @Children
    private final StepNode[] steps;

    @Child
    private @Nullable ExpressionNode condition;

    CodeBlock(Instance instance, BasicBlock code, @Nullable CallSite site) {
        super(instance.level.region);
        this.instance = instance;
        this.code = code;
        this.site = site;
        List<StepNode> nodes = new ArrayList<>();
        for (Step step : code.steps()) {
            nodes.add(instance.nodes.step(step));
        }
        if (code.exit() instanceof Exit.Return done) {
            nodes.add(instance.nodes.store(resultSlot(), done.value(), done.place()));
        } else if (code.exit() instanceof Exit.Branch branch) {
            this.condition = instance.nodes.condition(branch);
        }
        this.steps = nodes.toArray(new StepNode[0]);
    }

    private int resultSlot() {
        return instance.level.caller == null ? BlockLoopNode.RESULT : instance.level.caller.result;
    }

    @Override
    @ExplodeLoop
    boolean execute(VirtualFrame frame, Registers registers) {
        for (StepNode step : steps) {
            step.execute(frame);
        }
        return condition == null || ExpressionNode.test(condition, frame);
    }

    @Override
    int successor(boolean outcome) {
        CallSite caller = instance.level.caller;
        Block next = switch (code.exit()) {
            case Exit.Jump jump -> instance.block(jump.target());
            case Exit.Branch branch -> {
                BasicBlock target = outcome ? branch.whenTrue() : branch.whenFalse();
                // The test for an arity belongs to its calls, and is copied with them.
                yield branch.condition() instanceof Operand.Takes && !region.isObserved()
                        ? instance.newBlock(target)
                        : instance.block(target);
            }
            case Exit.Return _ -> caller == null ? region.body.add(new ReturnBlock(region)) : caller.next();
            case Exit.Call _ -> requireNonNull(site).start();
        };
        return next.index;
    }

    @Override
    public BitSet live() {
        return instance.level.withCallers(instance.liveness().before(code, instance.level.base));
    }

    @Override
    public void addWritten(BitSet slots) {
        for (Step step : code.steps()) {
            if (step instanceof Step.Assign assign) {
                slots.set(instance.level.base + assign.slot());
            }
        }
    }

    @Override
    void addWaitingCalls(CallTrace trace) {
        if (instance.level.caller != null) {
            instance.level.caller.addTo(trace, 1);
        }
    }
}
