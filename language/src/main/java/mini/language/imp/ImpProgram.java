package mini.language.imp;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.source.SourceSection;
import mini.language.runtime.HostValues;
import mini.language.runtime.MetaType;

/** A program as a function. MiniImp's maps its input to its output; the others take nothing and give the state. */
@ExportLibrary(InteropLibrary.class)
final class ImpProgram implements TruffleObject {
    private final ProgramRootNode root;
    private final CallTarget target;

    ImpProgram(ProgramRootNode root) {
        this.root = root;
        this.target = root.getCallTarget();
    }

    @ExportMessage
    boolean isExecutable() {
        return true;
    }

    @ExportMessage
    Object execute(Object[] arguments, @Cached IndirectCallNode call) {
        if (!root.takesInput()) {
            if (arguments.length != 0) {
                throw HostValues.wrongArgumentCount("this program takes no argument", arguments.length, root);
            }
            return call.call(target);
        }
        if (arguments.length != 1) {
            throw HostValues.wrongArgumentCount("a MiniImp program takes one argument", arguments.length, root);
        }
        return call.call(target, HostValues.toInteger(arguments[0], "the input", root));
    }

    @ExportMessage
    boolean hasMetaObject() {
        return true;
    }

    @ExportMessage
    Object getMetaObject() {
        return MetaType.PROGRAM;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return true;
    }

    @ExportMessage
    SourceSection getSourceLocation() {
        return root.getSourceSection();
    }

    @ExportMessage
    String toDisplayString(boolean allowSideEffects) {
        return "<program>";
    }
}
