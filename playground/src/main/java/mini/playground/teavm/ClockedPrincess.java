package mini.playground.teavm;

import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Runs inside TeaVM's compiler, and makes Princess's {@code Timeout.check} look at the {@link ProverClock} first. */
public final class ClockedPrincess implements ClassHolderTransformer {
    public ClockedPrincess() {}

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().equals("ap.util.Timeout$")) {
            InvokeInstruction call = new InvokeInstruction();
            call.setType(InvocationType.SPECIAL);
            call.setMethod(new MethodReference(ProverClock.class, "check", void.class));
            type.getMethod(new MethodDescriptor("check", void.class))
                    .getProgram()
                    .basicBlockAt(0)
                    .addFirst(call);
        }
    }
}
