package mini.language.fun;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.RootNode;

/** Evaluates a program, which is translated as a function without parameters. */
final class EntryRootNode extends RootNode {
    private final Closure main;

    @Child
    private DirectCallNode call;

    EntryRootNode(MiniFunLanguage language, Closure main) {
        super(language);
        this.main = main;
        this.call = DirectCallNode.create(main.code.target());
    }

    @Override
    public Object execute(VirtualFrame frame) {
        FunContext context = FunContext.of(this);
        return HeapStack.complete(call.call(main, context.roomAt(0)), context);
    }

    @Override
    public boolean isInternal() {
        return true;
    }
}
