package mini.playground.teavm;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Runs inside TeaVM's compiler, and sends the project's and Gson's calls of the JDK to their stand-ins. */
public final class UseStandIns implements ClassHolderTransformer {
    private static final String STAND_INS = StandIns.class.getName();
    private static final String RANDOM = Random.class.getName();
    private static final String SEEDED_RANDOM = SeededRandom.class.getName();

    public UseStandIns() {}

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        String name = type.getName();
        if (name.equals(SEEDED_RANDOM) || !(name.startsWith("mini.") || name.startsWith("com.google.gson."))) {
            return;
        }
        ClassReader standIns = context.getHierarchy().getClassSource().get(STAND_INS);
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                method.getProgram().getBasicBlocks().forEach(block -> redirect(block, standIns));
            }
        }
    }

    private static void redirect(BasicBlock block, ClassReader standIns) {
        for (Instruction instruction : block) {
            switch (instruction) {
                case ConstructInstruction creation
                when creation.getType().equals(RANDOM) -> creation.setType(SEEDED_RANDOM);
                case InvokeInstruction call
                when constructsRandom(call) ->
                    call.setMethod(
                            new MethodReference(SEEDED_RANDOM, call.getMethod().getDescriptor()));
                case InvokeInstruction call
                when call.getMethod().getClassName().startsWith("java.") -> redirect(call, standIns);
                default -> {}
            }
        }
    }

    private static boolean constructsRandom(InvokeInstruction call) {
        return call.getMethod().getClassName().equals(RANDOM)
                && call.getMethod().getName().equals("<init>");
    }

    private static void redirect(InvokeInstruction call, ClassReader standIns) {
        List<ValueType> signature = new ArrayList<>(List.of(call.getMethod().getSignature()));
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (call.getInstance() != null) {
            signature.addFirst(ValueType.object(call.getMethod().getClassName()));
            arguments.addFirst(call.getInstance());
        }
        MethodDescriptor standIn =
                new MethodDescriptor(call.getMethod().getName(), signature.toArray(ValueType[]::new));
        if (standIns.getMethod(standIn) != null) {
            call.setType(InvocationType.SPECIAL);
            call.setInstance(null);
            call.setArguments(arguments.toArray(Variable[]::new));
            call.setMethod(new MethodReference(STAND_INS, standIn));
        }
    }
}
