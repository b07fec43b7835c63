package mini.conform.compiler;

import java.math.BigInteger;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.pass.SourceChecks;
import mini.conform.CaseBuilder;
import mini.conform.Construct;
import mini.conform.Sample;
import mini.conform.TestCase;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** A program as the compiler gets it, with the rules' answer for each input. */
public record TestProgram(
        String text,
        Program.Imperative program,
        Set<Trait> traits,
        int registers,
        SequencedMap<BigInteger, String> answers) {

    /** A parser's faults are for the test of the interpreter to find. */
    private static final Set<Construct> AVOIDED = Set.of(Construct.LOOP_REACH, Construct.NEGATIVE_LITERAL);

    /** Nothing unless a compiler must accept it, and it ends with small enough numbers on at least one input. */
    static Optional<TestProgram> of(
            Program.Imperative program, int registers, List<BigInteger> inputs, CaseBuilder builder) {
        if (!SourceChecks.undefinedReads(program, GraphBuilder.minimal(program)).isEmpty()) {
            return Optional.empty();
        }
        List<TestCase> tests = inputs.stream()
                .flatMap(input -> builder.write(new Sample(program, input), AVOIDED).stream())
                .toList();
        SequencedMap<BigInteger, String> answers = new LinkedHashMap<>();
        tests.forEach(
                test -> answers.put(test.input().orElseThrow(), test.expected().text()));
        return tests.stream().findFirst().map(test -> {
            Program.Imperative written = parse(test.text());
            return new TestProgram(test.text(), written, Traits.of(written), registers, answers);
        });
    }

    static Program.Imperative parse(String text) {
        return (Program.Imperative) Parser.parse(new SourceText("test", text), Language.MINIIMP)
                .tree()
                .orElseThrow();
    }

    TestProgram withRegisters(int others) {
        return new TestProgram(text, program, traits, others, answers);
    }

    TestProgram with(Trait trait) {
        Set<Trait> more = EnumSet.copyOf(traits);
        more.add(trait);
        return new TestProgram(text, program, more, registers, answers);
    }

    Trait rarestTrait() {
        return Collections.max(traits);
    }
}
