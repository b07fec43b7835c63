package mini.language.imp;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import java.util.SequencedMap;
import java.util.StringJoiner;
import mini.language.nodes.ExpressionNode;
import mini.language.runtime.BigInt;
import mini.language.runtime.Uninitialized;

/** Prints variables as one JSON object. Names and values hold nothing that JSON would escape. */
final class PrintNode extends CommandNode {
    private final List<String> names;

    @Children
    private final ExpressionNode[] variables;

    PrintNode(SequencedMap<String, ExpressionNode> variables) {
        this.names = List.copyOf(variables.keySet());
        this.variables = variables.values().toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public void execute(VirtualFrame frame) {
        Object[] values = new Object[variables.length];
        for (int i = 0; i < variables.length; i++) {
            values[i] = variables[i].execute(frame);
        }
        print(values);
    }

    @TruffleBoundary
    private void print(Object[] values) {
        StringJoiner line = new StringJoiner(",", "{", "}\n");
        for (int i = 0; i < values.length; i++) {
            String value = switch (values[i]) {
                case BigInt big -> big.asBigInteger().toString();
                case Uninitialized _ -> "null";
                case Object small -> small.toString();
            };
            line.add('"' + names.get(i) + "\":" + value);
        }
        ImpContext.of(this).print(line.toString());
    }
}
