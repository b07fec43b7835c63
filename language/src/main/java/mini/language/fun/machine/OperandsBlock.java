package mini.language.fun.machine;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.BitSet;
import mini.language.fun.code.Exit;
import mini.language.fun.nodes.NodeBuilder;
import mini.language.fun.nodes.StepNode;
import mini.language.fun.stack.Registers;

/** Evaluates the function and the arguments of a call into their slots. */
final class OperandsBlock extends CallBlock {
    @Child
    private StepNode operands;

    OperandsBlock(CallSite site) {
        super(site);
        NodeBuilder nodes = site.instance.nodes;
        this.operands = nodes.statement(site.call.place(), nodes.operands(site.call));
    }

    @Override
    boolean execute(VirtualFrame frame, Registers registers) {
        operands.execute(frame);
        return true;
    }

    @Override
    int successor(boolean outcome) {
        Block call = site.call.kind() == Exit.Call.Kind.LOOP
                ? new JumpBlock(site, null, site.instance)
                : new HeatBlock(site);
        return region.body.add(call).index;
    }

    @Override
    public BitSet live() {
        Level level = site.instance.level;
        return level.withCallers(site.instance.liveness().before(site.call, level.base));
    }
}
