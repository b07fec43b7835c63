package mini.tests.support;

import java.util.List;
import java.util.SplittableRandom;

/** Programs that count down from their input through calls of many kinds, and change their values' types on the way. */
public final class Recursions {
    public static final int OVERFLOWS_AT = 3000;
    public static final int FAILS_AT = 5000;

    private static final String PRELUDE = """
            let apply g x = g x in
            let apply2 g x y = g x y in
            let pair x y k = k x y in
            let adder x = let y = x + 1 in fun z => y + z in
            let via n = if n % 6 = 0 then apply else if n % 6 = 1 then (fun g x => g x + 0)
              else if n % 6 = 2 then (fun g x => 0 + g x) else if n % 6 = 3 then (fun g => let h = g in fun x => h x)
              else if n % 6 = 4 then (fun g x => pair g x apply) else fun g x => 1 * g x in
            """;

    /** Ways to call {@code f} on a smaller {@code n}, with the argument {@code #}. */
    private static final List<String> CALLS = List.of(
            "f (n - 1) (#)",
            "apply (f (n - 1)) (#)",
            "apply2 f (n - 1) (#)",
            "via n (f (n - 1)) (#)",
            "pair (n - 1) (#) f",
            "(let x = # in apply (fun m => f m x) (n - 1))",
            "(letfun g m = if m < n then f m (#) else g (m - 1) in g (n + 1))");

    /** Ways to use the call's result, {@code @}, with values of each kind waiting. */
    private static final List<String> USES = List.of(
            "@",
            "# + @",
            "@ - #",
            "adder (#) (@)",
            "(let b = n % 3 = 0 in let r = @ in if b then r + # else r)",
            "(let v = if n % 2 = 0 then adder n else n in let r = @ in if n % 2 = 0 then v r else v + r)",
            "(let p = n + 1 in let q = p + a in let r = q + 1 in let s = r + 1 in let t = s + 1 in"
                    + " apply (fun x => x + p + q + r + s + t + #) (@))");

    private static final List<String> NUMBERS = List.of(
            "a",
            "a + n",
            "adder a n % 1000",
            "(if n = " + OVERFLOWS_AT + " then a + 9223372036854775807 else a + 1)",
            "n / " + OVERFLOWS_AT + " * 4611686018427387904 * 2",
            "a + 100000 / (n - " + FAILS_AT + ")",
            "1 + (if n = " + FAILS_AT + " then true else a)");

    private final SplittableRandom random;

    private Recursions(long seed) {
        this.random = new SplittableRandom(seed);
    }

    public static String program(long seed) {
        Recursions maker = new Recursions(seed);
        return PRELUDE + "letfun f n a = if n < 1 then a else if n % 5 = 0 then " + maker.step() + " else "
                + maker.step() + " in fun n => f n 1";
    }

    private String step() {
        return oneOf(USES)
                .replace("#", oneOf(NUMBERS))
                .replace("@", oneOf(CALLS).replace("#", oneOf(NUMBERS)));
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
