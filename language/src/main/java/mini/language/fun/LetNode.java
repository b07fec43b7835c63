package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.Arrays;
import java.util.List;
import mini.language.nodes.ExpressionNode;

/**
 * A run of bindings, then a result. The translator names the result of every call that is not a tail call, so this is
 * the only node that has work left to do after one.
 */
final class LetNode extends ExpressionNode {
    @Children
    private final BindingNode[] bindings;

    @Child
    private ExpressionNode result;

    LetNode(List<BindingNode> bindings, ExpressionNode result) {
        this.bindings = bindings.toArray(new BindingNode[0]);
        this.result = result;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (BindingNode binding : bindings) {
            Suspension suspension = binding.bind(frame);
            if (suspension != null) {
                return suspension;
            }
        }
        return result.execute(frame);
    }

    /** A copy of what is left to do after one of the bindings. */
    LetNode copyAfter(BindingNode done) {
        List<BindingNode> all = Arrays.asList(bindings);
        List<BindingNode> rest = all.subList(all.indexOf(done) + 1, all.size());
        return new LetNode(rest.stream().map(NodeUtil::cloneNode).toList(), NodeUtil.cloneNode(result));
    }
}
