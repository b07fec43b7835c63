package mini.language.fun.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import mini.language.fun.code.BasicBlock;
import mini.language.fun.code.Exit;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Operand;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/**
 * Translates {@code f a b c} by eval/apply (Marlow and Peyton Jones): a call passes as many arguments as the function
 * takes. That keeps the order of evaluation, as applying a function to fewer than it takes can neither fail nor diverge.
 */
final class CallTranslator {
    /** The code for a run of arguments to an unknown function grows with the square of its length. */
    private static final int MAX_RUN = 4;

    private final BiFunction<Term, FunctionBuilder, Operand> translator;

    CallTranslator(BiFunction<Term, FunctionBuilder, Operand> translator) {
        this.translator = translator;
    }

    /** Adds the calls to the function, and returns their result. */
    Operand translate(Term.Apply whole, boolean isTail, FunctionBuilder out) {
        List<Term.Apply> rest = Terms.spine(whole);
        int result = out.top();
        Operand callee = translator.apply(rest.getFirst().function(), out);
        while (!rest.isEmpty()) {
            FunctionCode known = callee.knownFunction();
            int count = known != null ? Math.min(known.arity, rest.size()) : runLength(callee, rest);
            List<Term.Apply> run = rest.subList(0, count);
            rest = rest.subList(count, rest.size());
            Run calls = new Run(run, inOrder(callee, result, run, out), result, isTail && rest.isEmpty(), out);
            calls.emit(known != null);
            callee = new Operand.Temporary(out.reuse(result), run.getLast().span());
        }
        return callee;
    }

    /** An unknown function may take one argument only, so a later one must be able to wait for that call. */
    private static int runLength(Operand callee, List<Term.Apply> rest) {
        int length = 1;
        while (length < Math.min(MAX_RUN, rest.size())
                && !callee.canFail()
                && Terms.isSimple(rest.get(length).argument())) {
            length++;
        }
        return length;
    }

    private List<Operand> inOrder(Operand callee, int calleeMark, List<Term.Apply> run, FunctionBuilder out) {
        int lastWithSteps = run.size() - 1;
        while (lastWithSteps >= 0 && Terms.isSimple(run.get(lastWithSteps).argument())) {
            lastWithSteps--;
        }
        List<Operand> operands = new ArrayList<>();
        operands.add(lastWithSteps >= 0 ? out.settle(calleeMark, callee) : callee);
        for (int i = 0; i < run.size(); i++) {
            int mark = out.top();
            Operand argument = translator.apply(run.get(i).argument(), out);
            operands.add(i < lastWithSteps ? out.settle(mark, argument) : argument);
        }
        return operands;
    }

    /** Applications whose operands, the function and then the arguments, need no further steps. */
    private record Run(
            List<Term.Apply> applications, List<Operand> operands, int result, boolean isTail, FunctionBuilder out) {
        /** Makes a block for each number of arguments passed so far, which asks how many more the function takes. */
        void emit(boolean arityIsKnown) {
            int count = applications.size();
            out.reserve(operands.size());
            BasicBlock[] after = new BasicBlock[count + 1];
            Arrays.setAll(after, _ -> new BasicBlock());
            if (arityIsKnown) {
                call(operands.getFirst(), 0, count, after[count]);
                out.start(after[count]);
                return;
            }
            Operand callee = operands.getFirst();
            for (int passed = 0; passed < count; passed++) {
                for (int end = count; end > passed + 1; end--) {
                    Span span = applications.get(end - 1).span();
                    Operand takes = new Operand.Takes(callee, end - passed, span);
                    Exit.Branch test =
                            new Exit.Branch(takes, out.place(span, false), new BasicBlock(), new BasicBlock());
                    out.end(test);
                    out.start(test.whenTrue());
                    call(callee, passed, end, after[end]);
                    out.start(test.whenFalse());
                }
                call(callee, passed, passed + 1, after[passed + 1]);
                out.start(after[passed + 1]);
                callee = new Operand.Temporary(result, applications.get(passed).span());
            }
        }

        private void call(Operand callee, int passed, int end, BasicBlock next) {
            List<Operand> parts = new ArrayList<>(operands.subList(passed, end + 1));
            parts.set(0, callee);
            boolean isLoop = callee instanceof Operand.Read read
                    && read.variable().owner == out.code
                    && read.variable().slot == FunctionCode.SELF
                    && end - passed == out.code.arity;
            Exit.Call.Kind kind = !isTail || end < applications.size()
                    ? Exit.Call.Kind.WAITING
                    : isLoop ? Exit.Call.Kind.LOOP : Exit.Call.Kind.TAIL;
            // A later call of the run reads its function from the result's slot, so it puts its operands above that.
            int first = passed == 0 ? out.top() : Math.max(out.top(), result + 1);
            out.end(new Exit.Call(
                    kind,
                    parts,
                    first,
                    result,
                    next,
                    out.place(applications.get(end - 1).span(), true)));
        }
    }
}
