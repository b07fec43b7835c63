package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.math.BigInteger;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.BigInt;
import mini.language.runtime.MiniError;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Wording;
import mini.syntax.tree.Expr;

final class RandNode extends ExpressionNode {
    private final Expr.Rand range;

    RandNode(Expr.Rand range) {
        this.range = range;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return choose();
    }

    @TruffleBoundary
    private Object choose() {
        if (range.low().compareTo(range.high()) > 0) {
            throw new MiniError(Faults.emptyRange(range), this);
        }
        BigInteger choice = ImpContext.of(this).choose(range.low(), range.high());
        if (choice.compareTo(range.low()) < 0 || choice.compareTo(range.high()) > 0) {
            String message = "the given choice " + Wording.integer(choice) + " is not an outcome of this `rand`";
            throw new MiniError(new Diagnostic(Diagnostic.Kind.BAD_INPUT, span(), message), this);
        }
        return BigInt.narrow(choice);
    }
}
