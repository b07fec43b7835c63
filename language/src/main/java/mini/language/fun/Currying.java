package mini.language.fun;

import java.util.ArrayList;
import java.util.List;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.ReadArgumentNode;

/**
 * Makes the steps that take a merged function's arguments one at a time. Each step but the last returns a closure over
 * the function and the arguments so far; the last makes the call. The compiler inlines them and removes the closures.
 */
final class Currying {
    private Currying() {}

    static FunctionCode firstStep(FunctionCode code) {
        return step(code, 0);
    }

    private static FunctionCode step(FunctionCode code, int given) {
        List<ExpressionNode> values = new ArrayList<>();
        values.add(given == 0 ? new ReadArgumentNode(CallArguments.CALLEE) : new ReadCapturedNode(0));
        for (int i = 1; i <= given; i++) {
            values.add(new ReadCapturedNode(i));
        }
        values.add(new ReadArgumentNode(CallArguments.FIRST_PARAMETER));
        ExpressionNode body = given + 1 == code.arity()
                ? new KnownCallNode(code, values.getFirst(), values.subList(1, values.size()), 1, true)
                : new MakeClosureNode(step(code, given + 1), values);
        FunctionCode step = new FunctionCode(1);
        step.define(code.root().curryingStep(body));
        return step;
    }
}
