package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.BitSet;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.MiniRootNode;
import mini.language.nodes.ReadArgumentNode;
import mini.language.nodes.ReadLocalNode;
import mini.language.nodes.WriteLocalNode;

/** Restores a suspended activation, binds the value that it was waiting for, and runs a copy of the rest of it. */
final class ResumeRootNode extends MiniRootNode {
    private static final int SAVED = CallArguments.FIRST_PARAMETER;
    private static final int VALUE = SAVED + 1;

    private static final Object NO_CLOSURE = new Object();

    private final FunctionRootNode function;

    private final boolean needsClosure;

    @Children
    private final WriteLocalNode[] liveVariables;

    @Child
    private WriteLocalNode awaited;

    @Child
    private ExpressionNode rest;

    private ResumeRootNode(FunctionRootNode function, int awaitedSlot, LetNode rest) {
        super(function.language(), function.getFrameDescriptor(), function.getName(), function.getSourceSection());
        this.function = function;
        this.awaited = WriteLocalNode.create(awaitedSlot);
        this.rest = rest;
        this.needsClosure = NodeUtil.countNodes(rest, ResumeRootNode::readsClosure) > 0;
        BitSet live = new BitSet();
        NodeUtil.findAllNodeInstances(rest, ReadLocalNode.class).forEach(read -> live.set(read.slot()));
        NodeUtil.findAllNodeInstances(rest, BindingNode.class).forEach(binding -> live.clear(binding.slot()));
        live.clear(awaitedSlot);
        this.liveVariables = live.stream().mapToObj(WriteLocalNode::create).toArray(WriteLocalNode[]::new);
    }

    private static boolean readsClosure(Node node) {
        return node instanceof ReadCapturedNode || node instanceof ReadArgumentNode || node instanceof SelfTailCallNode;
    }

    static ResumeRootNode after(AwaitNode node) {
        RootNode root = node.getRootNode();
        FunctionRootNode function = root instanceof ResumeRootNode resumed ? resumed.function : (FunctionRootNode) root;
        return new ResumeRootNode(function, node.slot(), ((LetNode) node.getParent()).copyAfter(node));
    }

    int savedValues() {
        return (needsClosure ? 1 : 0) + liveVariables.length;
    }

    @ExplodeLoop
    void save(Continuation continuation, VirtualFrame frame, Suspension suspension) {
        suspension.beginActivation(continuation, savedValues());
        if (needsClosure) {
            suspension.add(frame.getArguments()[CallArguments.CALLEE]);
        }
        for (WriteLocalNode variable : liveVariables) {
            if (frame.isLong(variable.slot())) {
                suspension.addLong(frame.getLong(variable.slot()));
            } else {
                suspension.add(frame.getValue(variable.slot()));
            }
        }
    }

    Object resume(Suspension saved, StackRoom room, Object value) {
        return getCallTarget().call(needsClosure ? saved.take() : NO_CLOSURE, room, saved, value);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Suspension saved = (Suspension) frame.getArguments()[SAVED];
        for (WriteLocalNode variable : liveVariables) {
            if (saved.nextIsLong()) {
                variable.executeWith(frame, saved.takeLong());
            } else {
                variable.executeWith(frame, saved.take());
            }
        }
        awaited.executeWith(frame, frame.getArguments()[VALUE]);
        Object result = rest.execute(frame);
        return result instanceof SelfTailCallNode.Again ? nextTurn(frame) : result;
    }

    /** The function's loop is not part of the copy, so its next turn is a fresh call. */
    @ExplodeLoop
    private Suspension nextTurn(VirtualFrame frame) {
        Object[] arguments = new Object[CallArguments.FIRST_PARAMETER + function.arity()];
        arguments[CallArguments.CALLEE] = frame.getArguments()[CallArguments.CALLEE];
        for (int i = 0; i < function.arity(); i++) {
            arguments[CallArguments.FIRST_PARAMETER + i] = frame.getValue(i);
        }
        return new Suspension(this, function.getCallTarget(), arguments);
    }
}
