package mini.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.tests.support.Jit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled calls bet on what they have seen, and give the right answer when they lose. */
class CompiledCallsTest {
    private static final int MAX_DEPTH = 1_000_003;

    @AutoClose
    final Jit jit = new Jit(Map.of("minifun.MaxDepth", String.valueOf(MAX_DEPTH)));

    private Value compiled(String text, Object warmUp) {
        Value function = jit.eval("minifun", text);
        for (int run = 0; run < 6; run++) {
            function.execute(warmUp);
        }
        assertThat(jit.events("opt done")).isNotEmpty();
        return function;
    }

    private static long triangle(long n) {
        return n * (n + 1) / 2;
    }

    private static String trace(Value function, Object argument) {
        return catchThrowableOfType(PolyglotException.class, () -> function.execute(argument))
                .getGuestObject()
                .getMember("trace")
                .asString();
    }

    @Test
    void theLimitOnDepthIsExactInCodeThatWasCompiledFarFromIt() {
        Value sum = compiled("letfun sum n = if n < 1 then 0 else n + sum (n - 1) in sum", 20_000);
        for (int run = 0; run < 3; run++) {
            assertThatThrownBy(() -> sum.execute(MAX_DEPTH + 1)).hasMessageContaining("1,000,003");
            assertThat(sum.execute(MAX_DEPTH).asLong()).isEqualTo(triangle(MAX_DEPTH));
        }
    }

    /** Each frame has three references and one number, so the two stacks fill their segments at different depths. */
    @Test
    void aRecursionSwingsAcrossTheEndsOfSegments() {
        Value function = compiled("""
                letfun twig n = if n < 1 then 1 else twig (n - 1) + twig (n - 1) in
                letfun down n =
                  let a = fun x => x + n in let b = fun x => x - n in let c = n % 2 = 0 in
                  if n < 1 then 0 else twig 3 + (let r = down (n - 1) in if c then a (b r) else b (a r)) in
                down""", 3000);
        for (int depth : new int[] {200_000, 1, 50_000, 200_000}) {
            assertThat(function.execute(depth).asLong()).isEqualTo(8L * depth);
        }
    }

    @Test
    void anErrorCountsTheCallsInAllSegments() {
        Value function = compiled(
                "letfun f g n = if n < 1 then g 0 else g (f g (n - 1)) in fun d => f (fun x => x + 6 / d) 300000", 2);
        assertThat(trace(function, 0)).containsPattern("in `f g \\(n - 1\\)` at .*, 300,000 times");
        assertThat(function.execute(3).asLong()).isEqualTo(2 * 300_001);
    }

    @Test
    void aHostCallbackRecursesOnTopOfADeepStackAndMayFail() {
        Value function = jit.eval("minifun", "letfun f g n = if n < 1 then g 0 else n + f g (n - 1) in f");
        Value inner = function.execute(jit.eval("minifun", "fun x => 1 / x"));
        ProxyExecutable callback = _ -> {
            assertThatThrownBy(() -> inner.execute(200_000)).hasMessageContaining("division by zero");
            return function.execute((ProxyExecutable) _ -> 0).execute(150_000);
        };
        for (int run = 0; run < 3; run++) {
            assertThat(function.execute(callback).execute(100_000).asLong())
                    .isEqualTo(triangle(100_000) + triangle(150_000));
        }
        assertThat(jit.events("opt done")).isNotEmpty();
    }

    @Test
    void aFrameMayBeLargerThanASegment() throws Exception {
        int size = 66_000;
        String lets = IntStream.range(0, size)
                .mapToObj(i -> "let v" + i + " = n + " + i + " in ")
                .collect(joining());
        String uses = IntStream.range(0, size)
                .mapToObj(i -> "let r = r + v" + i + " in ")
                .collect(joining());
        String text = "letfun f n = if n < 1 then 0 else " + lets + "let r = f (n - 1) in " + uses + "r in f";
        FutureTask<Value> parsing = new FutureTask<>(() -> jit.eval("minifun", text));
        Thread.ofPlatform().stackSize(512 << 20).start(parsing);
        assertThat(parsing.get().execute(200).asLong()).isEqualTo(size * triangle(200) + 200 * triangle(size - 1));
    }

    @Test
    void aWaitingCallKeepsAFunctionThatWasOnceAlwaysTheSame() {
        Value function = compiled("""
                letfun map f n = if n < 1 then 0 else let rest = map f (n - 1) in f n + rest in
                fun k => if k = 0 then map (fun x => x) 5000 else if k = 1 then map (fun x => 2 * x) 5000
                  else map (fun x => k * x) 5000""", 0);
        for (int k : new int[] {1, 0, 7, 1, 0}) {
            assertThat(function.execute(k).asLong()).isEqualTo(Math.max(1, k == 1 ? 2 : k) * triangle(5000));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aCalleeMayTakeAnotherNumberOfArgumentsLater(int first) {
        Value function = compiled("""
                letfun fold f acc n = if n < 1 then acc else fold f (f acc n) (n - 1) in
                fun arity => fold (if arity = 1 then (fun a => let b = a + 1 in fun n => b + n)
                  else fun a n => a + n + 2) 0 5000""", first);
        for (int arity : new int[] {3 - first, first, 3 - first}) {
            assertThat(function.execute(arity).asLong()).isEqualTo(triangle(5000) + 5000L * arity);
        }
    }

    /** Function {@code i} adds {@code i} to what the next one gives, so two sites each call all eight. */
    @Test
    void sitesWithManyCalleesShareACacheAndKeepTheirOwnErrors() {
        String choice = IntStream.range(0, 8)
                .mapToObj(i -> "if n % 8 = " + i + " then (fun next => next 0 + " + i + ") else ")
                .collect(joining());
        Value function = compiled(
                "fun last => let pick n = if n = 0 then last else " + choice + "0 in"
                        + " letfun go n = if n < 0 then 0 else pick n (fun u => pick n (fun v => go (n - 1))) in"
                        + " go 8000",
                jit.eval("minifun", "fun next => next 0"));
        assertThat(function.execute(jit.eval("minifun", "fun next => 5")).asLong())
                .isEqualTo(5 + 2 * 1000 * triangle(7));
        PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> function.execute(3));
        assertThat(error.getSourceLocation().getCharacters().toString()).startsWith("pick n (fun u");
        assertThat(trace(function, 3)).contains("`next 0`").doesNotContain("apply");
    }

    /** One slot holds {@code a} and then {@code b}, and the two settings give one text different values. */
    @Test
    void aFunctionReadsTheTopLevelValuesOfItsOwnProgram() {
        String text = """
                let f = (let a = k * 2 in fun x => x + a) in let g = (let b = k * k in fun x => x + b) in
                letfun go n total = if n < 1 then total else go (n - 1) (f (g total)) in fun n => go n 0""";
        for (int k : new int[] {3, 5, 3, 5}) {
            Value function = jit.eval(Source.newBuilder("minifun", text, "globals")
                    .option("minifun.Set", "k=" + k)
                    .buildLiteral());
            assertThat(function.execute(50_000).asInt()).isEqualTo(50_000 * (2 * k + k * k));
        }
        assertThat(jit.events("opt done")).isNotEmpty();
    }

    /** Adds 60 to {@code total}, in enough blocks for a large region. */
    private static final String MANY_BLOCKS = "let total = if n % 2 = 0 then total + 1 else 1 + total in ".repeat(60);

    @Test
    void aLargeRegionKeepsItsCodeUntilANewPathIsFrequent() {
        Value function = compiled(
                "letfun go rare n total = if n < 1 then total else " + MANY_BLOCKS
                        + " go rare (n - 1) (if n = rare then total + 7 else total) in fun rare => go rare 5000 0",
                0);
        jit.forget();
        for (int run = 0; run < 3; run++) {
            assertThat(function.execute(2500).asInt()).isEqualTo(60 * 5000 + 7);
        }
        assertThat(jit.events("opt deopt")).hasSize(3);
        assertThat(jit.events("opt inval")).isEmpty();
        for (int run = 0; run < 500; run++) {
            function.execute(2500);
        }
        jit.forget();
        assertThat(function.execute(2500).asInt()).isEqualTo(60 * 5000 + 7);
        assertThat(jit.events("opt deopt")).isEmpty();
    }

    /** The code is made on the way down, so it leaves at once whenever the way up enters it. */
    @Test
    void aLargeRegionIsCompiledAgainForTheReturnsOfADeepRecursion() {
        Value function = jit.eval(
                "minifun",
                "letfun sum n = if n < 1 then 0 else let total = 0 in " + MANY_BLOCKS + " total + sum (n - 1) in sum");
        assertThat(function.execute(MAX_DEPTH).asLong()).isEqualTo(60L * MAX_DEPTH);
        jit.forget();
        function.execute(MAX_DEPTH);
        assertThat(jit.events("opt deopt")).isEmpty();
        assertThat(jit.events("opt done")).noneMatch(line -> line.contains(" sum "));
    }

    @Test
    void aRegionThatLostItsCodeIsNotCompiledForEachNewCall() {
        String calls = IntStream.range(0, 20)
                .mapToObj(i -> "let f" + (i + 1) + " x = 1 + f" + i + " x in ")
                .collect(joining());
        Value function = jit.eval("minifun", "let f0 x = x in " + calls + "fun n => if n = 0 then 0 else f20 n");
        for (int run = 0; run < 2000; run++) {
            function.execute(0);
        }
        jit.forget();
        assertThat(IntStream.range(0, 600_000).map(_ -> function.execute(1).asInt()))
                .containsOnly(21);
        assertThat(jit.events("opt done"))
                .filteredOn(line -> line.contains("fun n"))
                .hasSize(1);
    }

    /** Unlike the command, an embedder has a first tier, whose loops still pause. Here there is never a second. */
    @Test
    void firstTierCodePausesInALoopThatAReturnLandsIn() {
        Map<String, String> options =
                Map.of("engine.MultiTier", "true", "engine.LastTierCompilationThreshold", "2000000000");
        try (Jit firstTier = new Jit(options)) {
            Value fib = firstTier.eval("minifun", "letfun f n = if n < 2 then n else f (n - 1) + f (n - 2) in f");
            for (int run = 0; run < 6; run++) {
                assertThat(fib.execute(27).asInt()).isEqualTo(196_418);
            }
            assertThat(firstTier.events("opt done")).isNotEmpty().allMatch(line -> line.contains("Tier 1"));
        }
    }

    @Test
    void threadsThatWarmOneSiteWithDifferentFunctionsEachCallTheirOwn() throws Exception {
        String loop =
                "letfun go f n total = if n < 1 then total else go f (n - 1) (total + f n) in fun f => go f 200 0";
        try (Context context = Context.newBuilder("minifun")
                        .allowExperimentalOptions(true)
                        .option("engine.Compilation", "false")
                        .build();
                ExecutorService threads = Executors.newFixedThreadPool(2)) {
            for (int round = 0; round < 2000; round++) {
                Value program = context.eval(
                        "minifun",
                        "let sum = " + loop + " in fun k => if k = 1 then sum (fun x => 1) else sum (fun x => 2) + "
                                + round + " * 0");
                CyclicBarrier start = new CyclicBarrier(2);
                List<Future<Integer>> sums = threads.invokeAll(Stream.of(1, 2)
                        .<Callable<Integer>>map(k -> () -> {
                            start.await();
                            return program.execute(k).asInt();
                        })
                        .toList());
                assertThat(List.of(sums.get(0).get(), sums.get(1).get())).containsExactly(200, 400);
            }
        }
    }

    /** Every count of small and of big captured values, from the smallest layout to a frame. */
    @Test
    void closuresKeepTheirValuesApartInEveryLayout() {
        BigInteger big = BigInteger.ONE.shiftLeft(70);
        for (int small = 0; small <= 6; small++) {
            for (int large = 0; large <= 6; large++) {
                StringBuilder lets = new StringBuilder("fun x => fun y => ");
                String digits = "0";
                BigInteger expected = BigInteger.ZERO;
                BigInteger swapped = BigInteger.ZERO;
                for (int i = 0; i < small + large; i++) {
                    lets.append("let v" + i + " = " + (i < small ? "x" : "y") + " + " + i + " in ");
                    digits = "(" + digits + ") * 100 + v" + i;
                    expected = append(expected, i < small ? BigInteger.ONE : big, i);
                    swapped = append(swapped, i < small ? big : BigInteger.ONE, i);
                }
                Value maker = jit.eval("minifun", lets + "fun u => " + digits);
                Value closure = maker.execute(1).execute(big);
                assertThat(maker.execute(big).execute(1).execute(0).asBigInteger())
                        .isEqualTo(swapped);
                assertThat(closure.execute(0).asBigInteger()).isEqualTo(expected);
                assertThat(maker.execute(1).execute(big).execute(0).asBigInteger())
                        .isEqualTo(expected);
            }
        }
    }

    private static BigInteger append(BigInteger digits, BigInteger value, int offset) {
        return digits.multiply(BigInteger.valueOf(100)).add(value).add(BigInteger.valueOf(offset));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "letfun sum n total = if n < 1 then total else sum (n - 1) (total + n) in fun n => sum n 0",
                "def main with input n output r as r := 0; while 0 < n do (r := r + n; n := n - 1)"
            })
    void anUnrolledLoopEndsAfterAnyNumberOfTurns(String text) {
        Value sum = jit.eval(text.startsWith("def") ? "miniimp" : "minifun", text);
        for (int n = 100_000; n < 100_012; n++) {
            assertThat(sum.execute(n).asLong()).isEqualTo(triangle(n));
        }
        assertThat(jit.events("opt done")).isNotEmpty();
    }
}
