package mini.tests.support;

/** What a command left behind. */
public record Outcome(int exit, String out, String err) {
    public static Outcome success(String out) {
        return new Outcome(0, out, "");
    }
}
