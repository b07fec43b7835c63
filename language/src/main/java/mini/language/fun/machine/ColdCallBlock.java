package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.BranchProfile;
import mini.language.fun.nodes.NodeBuilder;
import mini.language.fun.nodes.StepNode;
import mini.language.fun.nodes.StoreNode;
import mini.language.fun.stack.Registers;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.Locals;
import mini.language.nodes.MiniNode;

/** A call that is not a jump. If it cannot nest on Java's stack, the region is left for the {@link Trampoline}. */
final class ColdCallBlock extends CallBlock {
    private final BranchProfile leaves = BranchProfile.create();

    @Child
    private ExpressionNode apply;

    @Child
    private StoreNode result;

    ColdCallBlock(CallSite site, boolean evaluatesOperands) {
        super(site);
        NodeBuilder nodes = site.instance.nodes;
        Locals scope = nodes.locals(site.call.place());
        ApplyNode node = new ApplyNode(site, evaluatesOperands ? nodes.operands(site.call) : new StepNode[0]);
        MiniNode.call(MiniNode.at(site.call.place().span(), node), scope);
        this.apply = evaluatesOperands ? MiniNode.statement(node, scope) : node;
        this.result = StoreNode.create(site.result);
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        registers.flush(site.depth);
        Object value = apply.execute(frame);
        if (value instanceof Transfer) {
            leaves.enter();
            site.pushWaiting(frame, registers);
            registers.setResult(value);
            return false;
        }
        result.executeWith(frame, value);
        return true;
    }

    @Override
    int successor(boolean outcome) {
        return outcome ? site.next().index : BlockLoopNode.EXIT;
    }
}
