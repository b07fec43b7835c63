package mini.language.fun.code;

import java.util.ArrayDeque;
import java.util.BitSet;

/** Which slots of a function may still be read. Each method returns a new set, with the slots moved up by {@code base}. */
public final class Liveness {
    private final FunctionCode code;
    private final BitSet[] atStart;

    Liveness(FunctionCode code) {
        this.code = code;
        this.atStart = new BitSet[code.blocks().size()];
        for (BasicBlock block : code.blocks().reversed()) {
            BitSet live = atExit(block.exit());
            for (Step step : block.steps().reversed()) {
                if (step instanceof Step.Assign assign) {
                    live.clear(assign.slot());
                    addReads(assign.value(), live);
                } else if (step instanceof Step.Publish publish) {
                    addRead(publish.variable(), live);
                }
            }
            atStart[block.index()] = live;
        }
    }

    public BitSet before(BasicBlock block, int base) {
        return shifted(atStart[block.index()], base);
    }

    public BitSet before(Exit.Call call, int base) {
        return shifted(atExit(call), base);
    }

    /** What must be kept while the call runs. */
    public BitSet during(Exit.Call call, int base) {
        BitSet live = before(call.next(), base);
        live.clear(base + call.result());
        return live;
    }

    private BitSet atExit(Exit exit) {
        return switch (exit) {
            case Exit.Return done -> addReads(done.value(), new BitSet());
            case Exit.Jump jump -> before(jump.target(), 0);
            case Exit.Branch branch -> {
                BitSet live = before(branch.whenTrue(), 0);
                live.or(atStart[branch.whenFalse().index()]);
                yield addReads(branch.condition(), live);
            }
            case Exit.Call call -> {
                BitSet live = during(call, 0);
                call.operands().forEach(operand -> addReads(operand, live));
                yield live;
            }
        };
    }

    /** Does not recurse, as it may run on the compiler's thread. */
    private BitSet addReads(Operand root, BitSet live) {
        ArrayDeque<Operand> pending = new ArrayDeque<>();
        pending.push(root);
        while (!pending.isEmpty()) {
            switch (pending.pop()) {
                case Operand.Constant _, Operand.Unbound _ -> {}
                case Operand.Read read -> addRead(read.variable(), live);
                case Operand.Temporary temporary -> live.set(temporary.slot());
                case Operand.Lambda lambda -> lambda.code().captured().forEach(free -> addRead(free, live));
                case Operand.Unary unary -> pending.push(unary.operand());
                case Operand.Checked checked -> pending.push(checked.operand());
                case Operand.Takes takes -> pending.push(takes.function());
                case Operand.Binary binary -> {
                    pending.push(binary.left());
                    pending.push(binary.right());
                }
            }
        }
        return live;
    }

    private void addRead(Variable variable, BitSet live) {
        if (!variable.isConstant() && (variable.owner == code || !variable.isGlobal())) {
            live.set(variable.owner == code ? variable.slot : FunctionCode.SELF);
        }
    }

    private static BitSet shifted(BitSet slots, int base) {
        if (base == 0) {
            return (BitSet) slots.clone();
        }
        BitSet moved = new BitSet();
        slots.stream().forEach(slot -> moved.set(base + slot));
        return moved;
    }
}
