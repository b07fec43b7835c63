package mini.language.fun.code;

import java.util.List;

/** How a {@link BasicBlock} ends. */
public sealed interface Exit {
    record Return(Operand value, Place place) implements Exit {}

    record Jump(BasicBlock target) implements Exit {}

    record Branch(Operand condition, Place place, BasicBlock whenTrue, BasicBlock whenFalse) implements Exit {}

    /**
     * Applies the first operand to the others, which are never more than it takes. The operands are put in the slots
     * from {@code first} on, which lie above all slots in use. After a tail call, {@code next} just returns the result.
     */
    record Call(Kind kind, List<Operand> operands, int first, int result, BasicBlock next, Place place)
            implements Exit {
        public enum Kind {
            WAITING,
            TAIL,
            /** A tail call of the running closure, with all its arguments. */
            LOOP
        }

        /** Whether {@code next} applies the result at once, as in {@code f x y} if {@code f} takes one argument. */
        public boolean resultIsApplied() {
            Operand function = switch (next.exit()) {
                case Call call -> call.operands.getFirst();
                case Branch branch when branch.condition instanceof Operand.Takes takes -> takes.function();
                default -> null;
            };
            return (function instanceof Operand.Temporary temporary && temporary.slot() == result)
                    || (function instanceof Operand.Read read && read.variable().slot == result);
        }

        boolean isKnownToBePartial() {
            FunctionCode callee = operands.getFirst().knownFunction();
            return callee != null && callee.arity > arguments();
        }

        public int arguments() {
            return operands.size() - 1;
        }
    }
}
