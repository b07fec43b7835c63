package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.semantics.smallstep.ImpSteps;
import mini.semantics.smallstep.TermSteps;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Value;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.tests.support.Answers;
import mini.tests.support.Jit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.graalvm.polyglot.Context;

/** The engine and the rules are two readings of the same definition, so each is the other's oracle. */
class AgreementProperties {
    private static final Context INTERPRETER =
            context().option("engine.Compilation", "false").build();

    /** With no room on the stack, every call is suspended and every waiting activation resumed. */
    private static final Context ON_THE_HEAP = context()
            .option("engine.Compilation", "false")
            .option("minifun.StackCalls", "0")
            .build();

    private static Context.Builder context() {
        return Context.newBuilder("miniimp", "minifun").allowExperimentalOptions(true);
    }

    @Property(tries = 1500, seed = "1")
    void imperativePrograms(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
        String text = imperative(random);
        BigInteger input = random.number();
        Program.Imperative program = (Program.Imperative) Answers.reparse(text, Language.MINIIMP);
        String expected = bigStep(program, Language.MINIIMP, input);
        count(expected, "unbound-variable", "division-by-zero");

        assertThat(bigStep(program, Language.SIMP, input))
                .as("SIMP's rules on %s", text)
                .isEqualTo(expected);
        assertThat(Answers.ofEngine(() -> INTERPRETER.eval("miniimp", text).execute(input)))
                .as("the engine on %s", text)
                .isEqualTo(expected);
        assertThat(Answers.ofRules(() -> {
                    ImpSteps steps = new ImpSteps(program.body(), State.EMPTY.with("x", input));
                    while (steps.advance().isPresent()) {}
                    return steps.state().get("y").orElseThrow();
                }))
                .as("small steps on %s", text)
                .isEqualTo(expected);
    }

    @Property(tries = 2500, seed = "2")
    void functionalPrograms(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
        String text = functional(random);
        BigInteger input = random.number();
        Term call = applied(text, input);
        String expected = bigStep(call, FunRules.Binding.STATIC_SCOPE);
        count(expected, "unbound-variable", "division-by-zero", "wrong-operand");

        assertThat(bigStep(call, FunRules.Binding.SUBSTITUTION))
                .as("substitution on %s", text)
                .isEqualTo(expected);
        for (Context context : List.of(INTERPRETER, ON_THE_HEAP)) {
            assertThat(Answers.ofEngine(() -> context.eval("minifun", text).execute(input)))
                    .as("the engine on %s", text)
                    .isEqualTo(expected);
        }
        assertThat(Answers.ofRules(() -> {
                    TermSteps steps = new TermSteps(Language.MINIFUN, call, Environment.EMPTY);
                    while (steps.advance().isPresent()) {}
                    return Value.of(steps.term());
                }))
                .as("small steps on %s", text)
                .isEqualTo(expected);
    }

    /** Small inputs get the program compiled, and then large ones break what the compiler assumed. */
    @Property(tries = 24, seed = "3")
    void compiledPrograms(@ForAll long seed, @ForAll boolean isImperative) {
        RandomChoices random = new RandomChoices(seed, Set.of(RandomChoices.Feature.ALL_OPERATORS));
        RandomChoices huge = new RandomChoices(seed, Answers.EVERYTHING);
        String text = isImperative ? imperative(random) : functional(random);
        try (Jit jit = new Jit(8)) {
            var program = jit.eval(isImperative ? "miniimp" : "minifun", text);
            for (int run = 0; run < 60; run++) {
                BigInteger input = run < 40 ? random.number() : huge.number();
                String expected = isImperative
                        ? bigStep((Program.Imperative) Answers.reparse(text, Language.MINIIMP), Language.MINIIMP, input)
                        : bigStep(applied(text, input), FunRules.Binding.STATIC_SCOPE);
                assertThat(Answers.ofEngine(() -> program.execute(input)))
                        .as("%s on %s", text, input)
                        .isEqualTo(expected);
            }
            assertThat(jit.events("opt done")).isNotEmpty();
        }
    }

    private static String imperative(RandomChoices random) {
        return OneLine.of(new ImpGenerator(random, Language.MINIIMP).program(), Style.of(Language.MINIIMP));
    }

    private static String functional(RandomChoices random) {
        return OneLine.of(new TermGenerator(random, false).program(), Style.of(Language.MINIFUN));
    }

    private static Term applied(String text, BigInteger input) {
        return new Term.Apply(
                ((Program.Functional) Answers.reparse(text, Language.MINIFUN)).body(), new Term.Num(input, Span.NONE));
    }

    private static String bigStep(Program.Imperative program, Language rules, BigInteger input) {
        return Answers.ofRules(() -> new ImpRules(rules, DerivationSearch.resultOnly(Long.MAX_VALUE))
                .run(program.header().orElseThrow(), program.body(), State.EMPTY, input));
    }

    private static String bigStep(Term term, FunRules.Binding binding) {
        return Answers.ofRules(() -> FunRules.of(Language.MINIFUN, binding, DerivationSearch.resultOnly(Long.MAX_VALUE))
                .run(term, Environment.EMPTY));
    }

    /** Fails if the generator stops making small results, huge ones, or any of the errors. */
    private static void count(String answer, String... errors) {
        Statistics.collect(answer.matches("-?\\d{20,}") ? "huge" : answer.matches("-?\\d+") ? "small" : answer);
        Statistics.coverage(coverage -> Stream.concat(Stream.of("small", "huge"), Stream.of(errors))
                .forEach(kind -> coverage.check(kind).count(count -> count >= 10)));
    }
}
