package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.MiniError;
import mini.syntax.text.Faults;

final class AssertNode extends CommandNode {
    @Child
    private ExpressionNode condition;

    AssertNode(ExpressionNode condition) {
        this.condition = condition;
    }

    @Override
    public void execute(VirtualFrame frame) {
        if (!ExpressionNode.test(condition, frame)) {
            CompilerDirectives.transferToInterpreter();
            throw new MiniError(Faults.assertionFailed(span()), this);
        }
    }
}
