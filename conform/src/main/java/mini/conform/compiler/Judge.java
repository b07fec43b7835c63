package mini.conform.compiler;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.compiler.machine.Ending;
import mini.compiler.machine.Machine;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;
import mini.compiler.risc.ListingReader;
import mini.compiler.risc.Opcode;
import mini.conform.Answer;
import mini.conform.Interpreter;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** Gives a test program to the compiler, and says what is wrong with the outcome. */
final class Judge {
    /** A hundred instructions for each rule that a test may take, and twice the bits of its largest number. */
    private static final Machine.Limits LIMITS = new Machine.Limits(2_000_000, 8192);

    /** More than any test has variables and intermediate results. */
    private static final int AMPLE_REGISTERS = 100;

    private final CompilerUnderTest compiler;
    private final boolean checksLimit;
    private final boolean mayRaiseLimit;
    private Convention.Given given;

    Judge(CompilerUnderTest compiler, Convention.Given given, List<Integer> registers) {
        this.compiler = compiler;
        this.given = given;
        this.checksLimit = !registers.isEmpty();
        this.mayRaiseLimit = registers.size() > 1;
    }

    /** Each symptom at most once. */
    List<Failed> failures(TestProgram testProgram) {
        return compile(testProgram).stream().map(this::withoutSpilling).toList();
    }

    /**
     * Faulty spilling can break any program, and would hide other faults. So a failure of code that uses the memory is
     * tried again with ample registers, and is either blamed on spilling or replaced by the plainer failure.
     */
    private Failed withoutSpilling(Failed failed) {
        if (!mayRaiseLimit || failed.symptom().isEvident() || !usesMemory(failed)) {
            return failed;
        }
        List<Failed> again = compile(failed.testProgram().withRegisters(AMPLE_REGISTERS));
        return again.isEmpty()
                ? failed.with(Trait.SPILLING)
                : again.stream()
                        .filter(other -> other.input().isPresent() && !usesMemory(other))
                        .findFirst()
                        .orElse(failed);
    }

    private static boolean usesMemory(Failed failed) {
        return listing(failed).stream()
                .flatMap(code -> code.instructions().stream())
                .anyMatch(it -> it.opcode() == Opcode.LOAD || it.opcode() == Opcode.STORE);
    }

    private static Optional<Listing> listing(Failed failed) {
        return failed.code().flatMap(text -> ListingReader.read(text).listing());
    }

    private List<Failed> compile(TestProgram testProgram) {
        for (BigInteger input : testProgram.answers().keySet()) {
            switch (compiler.compile(testProgram.text(), testProgram.registers(), input)) {
                case CompilerUnderTest.Code(String text) -> {
                    return read(testProgram, text);
                }
                case CompilerUnderTest.Unreadable(String reason) -> {
                    return List.of(withoutCode(testProgram, Symptom.UNREADABLE_CODE, Optional.empty(), reason));
                }
                case CompilerUnderTest.NoFile(Interpreter.Run run) -> {
                    String said = (run.out() + "\n" + run.err()).strip();
                    String actual = "exit 0, but nothing at {output}" + (said.isEmpty() ? "" : "; it printed\n" + said);
                    return List.of(withoutCode(testProgram, Symptom.MISSING_OUTPUT, Optional.empty(), actual));
                }
                case CompilerUnderTest.Ran(Interpreter.Run run) -> {
                    Answer answer = run.answer();
                    if (answer.kind() != Answer.Kind.VALUE
                            || !answer.text().equals(testProgram.answers().get(input))) {
                        Optional<BigInteger> used = Optional.of(input).filter(_ -> !compiler.writesCode());
                        return List.of(withoutCode(testProgram, symptom(answer.kind()), used, answer.text()));
                    }
                }
            }
        }
        return List.of();
    }

    private Symptom symptom(Answer.Kind kind) {
        return switch (kind) {
            case VALUE -> Symptom.WRONG_RESULT;
            case CRASH -> Symptom.CRASH;
            case HANG, FLOOD -> compiler.writesCode() ? Symptom.HANG : Symptom.ENDLESS_CODE;
        };
    }

    private static Failed withoutCode(
            TestProgram testProgram, Symptom symptom, Optional<BigInteger> input, String actual) {
        return new Failed(testProgram, symptom, input, actual, Optional.empty(), Optional.empty());
    }

    private List<Failed> read(TestProgram testProgram, String text) {
        ListingReader.Reading reading = ListingReader.read(text);
        if (reading.listing().isEmpty()) {
            return List.of(located(
                    testProgram,
                    Symptom.UNREADABLE_CODE,
                    Optional.empty(),
                    text,
                    reading.errors().getFirst()));
        }
        Listing code = reading.listing().get();
        Optional<Convention> guess = Convention.of(code, given);
        if (guess.isEmpty()) {
            Diagnostic error = Diagnostic.syntax(Span.NONE, "cannot tell which registers hold the input and the output")
                    .withHint("name them with --input-register and --output-register");
            return List.of(located(testProgram, Symptom.UNREADABLE_CODE, Optional.empty(), text, error));
        }
        Convention convention = guess.get();
        List<Failed> failures = new ArrayList<>();
        run(testProgram, text, code, convention)
                .ifPresentOrElse(
                        failed -> failures.addAll(diagnose(failed, code, convention)),
                        // Code that has lost its `out` must not pass later under another guess.
                        () -> given = new Convention.Given(
                                Optional.of(convention.input()),
                                Optional.of(convention.output()),
                                given.fallsThrough()));
        convention
                .checkLimit(code, testProgram.registers())
                .filter(_ -> checksLimit)
                .ifPresent(error ->
                        failures.add(located(testProgram, Symptom.TOO_MANY_REGISTERS, Optional.empty(), text, error)));
        return failures;
    }

    private static Optional<Failed> run(TestProgram testProgram, String text, Listing code, Convention convention) {
        for (Map.Entry<BigInteger, String> expected : testProgram.answers().entrySet()) {
            Optional<BigInteger> input = Optional.of(expected.getKey());
            switch (new Machine(code, convention, expected.getKey(), LIMITS).run()) {
                case Ending.Stopped(Ending.Reason reason, Diagnostic error) -> {
                    return Optional.of(located(testProgram, symptom(reason), input, text, error));
                }
                case Ending.Finished(BigInteger output) -> {
                    if (!output.toString().equals(expected.getValue())) {
                        return Optional.of(new Failed(
                                testProgram,
                                Symptom.WRONG_RESULT,
                                input,
                                Wording.integer(output),
                                Optional.of(text),
                                Optional.empty()));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Symptom symptom(Ending.Reason reason) {
        return switch (reason) {
            case UNSET_REGISTER -> Symptom.UNSET_REGISTER;
            case UNSET_MEMORY -> Symptom.UNSET_MEMORY;
            case UNSET_OUTPUT -> Symptom.UNSET_OUTPUT;
            case MISSING_LABEL -> Symptom.MISSING_LABEL;
            case LIMIT -> Symptom.ENDLESS_CODE;
        };
    }

    private static Failed located(
            TestProgram testProgram, Symptom symptom, Optional<BigInteger> input, String text, Diagnostic error) {
        return new Failed(
                testProgram,
                symptom,
                input,
                error.message() + error.hint().map(hint -> "\n" + hint).orElse(""),
                Optional.of(text),
                Optional.of(error.span()).filter(span -> span.length() > 0));
    }

    /** Swapped stores can break nearly every program, so the mended code is judged too, and hides no other fault. */
    private static List<Failed> diagnose(Failed failed, Listing code, Convention convention) {
        boolean looksSwapped = !Repairs.storesOfConstants(code).isEmpty();
        // Swapping a sound store cancels it, and that can undo the harm of quite another fault.
        if (!looksSwapped && failed.symptom() != Symptom.UNSET_MEMORY) {
            return List.of(failed);
        }
        List<Failed> others = new ArrayList<>();
        for (Listing repair : Repairs.ofStores(code).toList()) {
            String text = repair.text();
            Optional<Failed> rest = run(
                    failed.testProgram(),
                    text,
                    ListingReader.read(text).listing().orElseThrow(),
                    convention);
            if (rest.isEmpty()) {
                return List.of(failed.as(Symptom.SWAPPED_STORE));
            } else if (looksSwapped
                    && failed.symptom() == Symptom.UNSET_MEMORY
                    && rest.get().symptom() != Symptom.UNSET_MEMORY) {
                others.add(rest.get().withRemark("with the operands of `store` put right, as below"));
            }
        }
        return others.isEmpty() ? List.of(failed) : List.of(failed.as(Symptom.SWAPPED_STORE), others.getFirst());
    }

    /** Whether the code would be right if one {@code subI} took its operands the other way round. */
    boolean hasImmediateOnWrongSide(Failed failed) {
        return failed.symptom() == Symptom.WRONG_RESULT
                && mending(failed, Repairs::ofImmediates, false).isPresent();
    }

    /** A change that makes the code right, if one of the usual ones does. */
    Optional<String> remedy(Failed failed) {
        if (failed.symptom() == Symptom.SWAPPED_STORE) {
            return mending(failed, Repairs::ofStores, false)
                    .map(mended -> "the code is right with the operands swapped on " + changedLines(failed, mended));
        } else if (failed.symptom().isEvident()) {
            return Optional.empty();
        } else if (mending(failed, Stream::of, true).isPresent()) {
            return Optional.of("a `jump` is missing: a list without one ends the run, unless you give --fall-through");
        }
        // Swapping them would also make up for a wrong `not`, or a guard that is folded wrongly.
        Trait rarest = failed.testProgram().rarestTrait();
        return mending(failed, code -> Stream.of(Repairs.ofBranches(code)), false)
                .filter(_ -> rarest == Trait.IF || rarest == Trait.LOOP)
                .map(_ -> "the labels of `cjump` are swapped: the first is for true");
    }

    /** The first of the repairs that is right on every input. */
    private Optional<Listing> mending(Failed failed, Function<Listing, Stream<Listing>> repairs, boolean fallsThrough) {
        var assumed = new Convention.Given(given.input(), given.output(), given.fallsThrough() || fallsThrough);
        return listing(failed)
                .flatMap(code -> Convention.of(code, assumed)
                        .flatMap(convention -> repairs.apply(code)
                                .filter(repair -> run(failed.testProgram(), "", repair, convention)
                                        .isEmpty())
                                .findFirst()));
    }

    private static String changedLines(Failed failed, Listing mended) {
        SourceText text = new SourceText("code", failed.code().orElseThrow());
        List<Instruction> original = listing(failed).orElseThrow().instructions();
        List<String> lines = mended.instructions().stream()
                .filter(instruction -> !original.contains(instruction))
                .map(instruction -> String.valueOf(text.line(instruction.span().start())))
                .toList();
        return (lines.size() == 1 ? "line " : "lines ") + String.join(", ", lines);
    }
}
