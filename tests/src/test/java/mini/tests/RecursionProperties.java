package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.value.Environment;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.tests.support.Answers;
import mini.tests.support.Jit;
import mini.tests.support.Recursions;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** The engine agrees with the rules when a deep recursion overflows or fails half way, however it makes its calls. */
class RecursionProperties {
    /** The last inputs show that a failure leaves nothing behind. */
    private static final List<Integer> INPUTS =
            List.of(3, 200, Recursions.OVERFLOWS_AT + 300, Recursions.FAILS_AT + 300, 200, Recursions.FAILS_AT - 1);

    private static final List<Context> INTERPRETERS = Stream.<Map<String, String>>of(
                    Map.of(),
                    Map.of("minifun.HotCalls", "0", "minifun.InliningRecursion", "3"),
                    Map.of("minifun.HotCalls", "1", "minifun.InliningBudget", "0", "minifun.CompactClosures", "false"),
                    Map.of("minifun.HotCalls", "1000000", "minifun.StackCalls", "3"))
            .map(options -> Context.newBuilder("minifun")
                    .allowExperimentalOptions(true)
                    .option("engine.Compilation", "false")
                    .options(options)
                    .build())
            .toList();

    @Property(tries = 60, seed = "1")
    void interpreted(@ForAll long seed) throws Exception {
        String text = Recursions.program(seed);
        List<String> expected = byTheRules(text);
        String deepest = expected.get(3);
        Statistics.collect(deepest.matches("-?\\d+") ? "number" : deepest);
        Statistics.coverage(coverage -> Stream.of("number", "division-by-zero", "wrong-operand")
                .forEach(kind -> coverage.check(kind).count(count -> count >= 5)));
        for (Context context : INTERPRETERS) {
            assertThat(answers(context.eval("minifun", text))).as(text).isEqualTo(expected);
        }
    }

    @Property(tries = 5, seed = "2")
    void compiled(@ForAll long seed) throws Exception {
        String text = Recursions.program(seed);
        try (Jit jit = new Jit()) {
            Value program = jit.eval("minifun", text);
            for (int warmUp = 0; warmUp < 30; warmUp++) {
                program.execute(Recursions.OVERFLOWS_AT - 1);
            }
            assertThat(jit.events("opt done")).as(text).isNotEmpty();
            assertThat(answers(program)).as(text).isEqualTo(byTheRules(text));
        }
    }

    private static List<String> answers(Value program) {
        return INPUTS.stream()
                .map(input -> Answers.ofEngine(() -> program.execute(input)))
                .toList();
    }

    private static List<String> byTheRules(String text) throws Exception {
        Term function = ((Program.Functional) Answers.reparse(text, Language.MINIFUN)).body();
        FutureTask<List<String>> task = new FutureTask<>(() -> INPUTS.stream()
                .map(input -> new Term.Apply(function, new Term.Num(BigInteger.valueOf(input), Span.NONE)))
                .map(call -> Answers.ofRules(() -> FunRules.of(
                                Language.MINIFUN,
                                FunRules.Binding.STATIC_SCOPE,
                                DerivationSearch.resultOnly(Long.MAX_VALUE))
                        .run(call, Environment.EMPTY)))
                .toList());
        Thread.ofPlatform().stackSize(512 << 20).start(task);
        return task.get();
    }
}
