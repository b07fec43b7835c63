package mini.launcher.link;

import java.util.List;
import mini.launcher.Cli;
import mini.launcher.io.Streams;

/** The commands whose classes and profiles go into the ahead-of-time cache. Any other only starts a little slower. */
public final class Training {
    private static final String LOOP = """
            def main with input n output s as
              s := 1; while 0 < n do (if s < 1000 and not n < 5 then s := s * 3 else s := s - 700; n := n - 1)""";
    private static final String CALLS = """
            letfun walk k = fun n => if n < 2 then k n else walk (fun r => k (r + 1)) (n - 2) + walk k (n - 3) in
            walk (fun r => r)""";

    private static final List<List<String>> COMMANDS = List.of(
            List.of("run", "-e", LOOP, "3000000"),
            List.of("run", "-e", CALLS, "40"),
            List.of("derive", "-e", LOOP, "2"),
            List.of("derive", "--types", "-e", CALLS),
            List.of("trace", "-e", CALLS, "2"),
            List.of("check", "-e", LOOP),
            List.of("fmt", "-e", CALLS),
            List.of("explore", "--lang", "curly", "-e", "x = rand(0, 2); print(x);"),
            List.of("--help"));

    private Training() {}

    public static void main(String[] arguments) {
        for (List<String> command : COMMANDS) {
            int exit = Cli.run(Streams.ofProcess(), command.toArray(new String[0]));
            if (exit != 0) {
                System.exit(exit);
            }
        }
        System.exit(0);
    }
}
