package mini.conform.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.machine.Ending;
import mini.compiler.machine.Machine;
import mini.compiler.pass.Compilation;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Listing;
import mini.compiler.risc.ListingReader;
import mini.conform.CaseBuilder;
import mini.conform.Interpreter;
import mini.conform.compiler.FaultyCompiler.Fault;
import mini.syntax.tree.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompilerConformanceTest {
    private static CompilerReport test(CompilerUnderTest compiler) {
        CaseBuilder builder = new CaseBuilder(Language.MINIIMP, false, false);
        var options = new CompilerConformance.Options(
                builder, CompilerConformance.USUAL_REGISTERS, Convention.Given.NOTHING, 1, 50);
        return new CompilerConformance(compiler, options, _ -> {}).run();
    }

    private static CompilerUnderTest writing(BiFunction<String, Integer, String> code) {
        return new CompilerUnderTest() {
            @Override
            public boolean writesCode() {
                return true;
            }

            @Override
            public Output compile(String program, int registers, BigInteger input) {
                return new Code(code.apply(program, registers));
            }
        };
    }

    private static String ours(String program, int registers, boolean optimise) {
        return Compilation.of(GraphBuilder.maximal(TestProgram.parse(program)), OptionalInt.of(registers), optimise)
                .code()
                .text();
    }

    private static List<String> names(CompilerReport report) {
        return report.findings().stream()
                .map(it -> it.failed().symptom().id()
                        + it.cause().map(trait -> " " + trait.id()).orElse(""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ourCompilerPasses(boolean optimise) {
        CompilerReport report = test(writing((program, registers) -> ours(program, registers, optimise)));
        assertThat(report.findings()).as(report.text()).isEmpty();
        assertThat(report.skipped()).isZero();
        assertThat(report.passed()).isGreaterThan(140);
    }

    /** None, each alone, all but each one, and all. */
    static Stream<Set<Fault>> faults() {
        return Stream.concat(
                        Stream.of(EnumSet.noneOf(Fault.class)),
                        Stream.of(Fault.values()).map(EnumSet::of))
                .flatMap(faults -> Stream.of(faults, EnumSet.complementOf(faults)));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void eachFaultGivesOneFinding(Set<Fault> faults) {
        CompilerReport report = test(new FaultyCompiler(faults));
        assertThat(names(report))
                .as(report.text())
                .containsExactlyInAnyOrderElementsOf(
                        faults.stream().map(fault -> fault.finding).toList());
    }

    @Test
    void aCompilerThatRunsItsCodeIsJudgedByWhatItPrints() {
        Set<Fault> faults = Set.of(Fault.IMMEDIATE, Fault.DEAD_STORE, Fault.ALIAS, Fault.LOST_PATH, Fault.FOLDING);
        CompilerReport report = test(new CompilerUnderTest() {
            @Override
            public boolean writesCode() {
                return false;
            }

            @Override
            public Output compile(String program, int registers, BigInteger input) {
                Code code = (Code) new FaultyCompiler(faults).compile(program, registers, input);
                Listing listing = ListingReader.read(code.text()).listing().orElseThrow();
                Machine machine = new Machine(
                        listing, new Convention("in", "out", false), input, new Machine.Limits(100_000, 8192));
                String printed = machine.run() instanceof Ending.Finished(BigInteger output) ? output.toString() : "";
                return new Ran(Interpreter.Run.ended(Language.MINIIMP, program, 0, printed, ""));
            }
        });
        assertThat(names(report))
                .as(report.text())
                .containsExactlyInAnyOrderElementsOf(
                        faults.stream().map(fault -> fault.finding).toList());
    }

    @Test
    void aCommandThatOnlyCompilesIsToldAboutTheOutputFile() {
        CompilerReport report = test(new CompilerUnderTest() {
            @Override
            public boolean writesCode() {
                return false;
            }

            @Override
            public Output compile(String program, int registers, BigInteger input) {
                return new Ran(Interpreter.Run.ended(Language.MINIIMP, program, 0, "", ""));
            }
        });
        assertThat(names(report)).containsExactly("crash program");
        assertThat(report.text()).contains("likely:    the command has no {output}");
    }

    @Test
    void aFaultThatNoFixedProgramHasIsFoundAndShrunk() {
        CompilerReport report = test(writing(
                (program, registers) -> ours(program, registers, false).replaceAll("(subI \\w+) 8 ", "$1 80 ")));
        assertThat(report.findings()).as(report.text()).hasSize(1);
        assertThat(report.findings().getFirst().failed().testProgram().text()).endsWith(" as y := x - 8");
    }

    @Test
    void faultySpillingIsOneFindingAndHidesNoOther() {
        CompilerReport report = test(writing((program, registers) -> ours(program, registers, false)
                .replaceAll("load rb => rb", "copy ra => rb")
                .replaceAll("loadI 1 => (\\w+)\n  sub \\1 in", "subI in 1")));
        assertThat(names(report))
                .as(report.text())
                .containsExactly("wrong-result spilling", "wrong-result constant-on-the-left");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (cjump \\w+) (\\w+) (\\w+) | $1 $3 $2    | the labels of `cjump` are swapped
            ' jump (\\w+)(\\s\\1:)'    | ' nop$2'    | a `jump` is missing
            store (\\w+) => (\\w+)     | store $2 $1 | the code is right with the operands swapped on line
            """)
    void aChangeThatMendsTheCodeIsNamed(String right, String wrong, String likely) {
        CompilerReport report = test(
                writing((program, registers) -> ours(program, registers, false).replaceAll(right, wrong)));
        assertThat(report.findings()).as(report.text()).hasSize(1);
        assertThat(report.text()).contains("likely:    " + likely);
    }

    @Test
    void anUnknownInstructionIsReportedOnce() {
        assertThat(names(test(writing(
                        (program, registers) -> ours(program, registers, false).replace("less", "lt")))))
                .containsExactly("unreadable-code if");
    }

    @Test
    void namesTheSwappedStore() {
        String text = test(new FaultyCompiler(Set.of(Fault.SWAPPED_STORE))).text();
        assertThat(text).containsPattern("swapped on line (\\d+)\n(?s).* \\1 \\| store ra => in\n");
    }

    @Test
    void aValueThatLastsThroughALoopIsATrait() {
        String loop = "def main with input x output y as y := 0; while y < %s do y := y + 1";
        assertThat(Traits.of(TestProgram.parse(loop.formatted("x")))).contains(Trait.KEPT_IN_LOOP);
        assertThat(Traits.of(TestProgram.parse(loop.formatted("9")))).doesNotContain(Trait.KEPT_IN_LOOP);
    }

    @Test
    void showsTheCodeAndWhereItIsStuck() {
        assertThat(test(new FaultyCompiler(Set.of(Fault.LOOP_LABEL))).text())
                .startsWith("FAIL a missing label, with a loop\n")
                .containsPattern("stuck at:  line (\\d+): (jump test\\d+)\n(?s).*> *\\1 \\| \\2\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main: jump main              | endless-code program
            main: mov 42, out            | unreadable-code program
            main: loadI 42 => result     | unreadable-code program
            ''                           | unreadable-code program
            main: copy r9 => out         | unset-register program
            main: load in => out         | unset-memory program
            main: copy in => r1          | unset-output program
            """)
    void codeThatNeverWorksIsOneFinding(String code, String finding) {
        assertThat(names(test(writing((_, _) -> code)))).containsExactly(finding);
    }
}
