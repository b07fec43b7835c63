package mini.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.RunOptions;
import mini.core.Start;
import mini.core.explain.Trace;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.core.prove.Equiv;
import mini.core.prove.ProofOptions;
import mini.core.prove.Triple;
import mini.core.prove.Verify;
import mini.core.run.Explore;
import mini.core.run.Run;
import mini.semantics.explore.CurlyMode;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** Operations that go on for much longer than a second. */
public enum LongOperation {
    LOOP(Language.SIMP, "x := 0; while true do x := x + 1"),
    CALLS(Language.MINIFUN, "letfun fib n = if n < 2 then n else fib (n - 1) + fib (n - 2) in fib 100"),
    RULES(Language.LAMBDA, "(\\x. x x) (\\x. x x)"),
    TRACE(Language.SIMP, "x := 0; while true do x := x + 1"),
    EXPLORE(Language.CURLY, "while (true) x = rand(0, 2000000000) * 0;"),
    VERIFY(Language.SIMP, "{x > 0 && y > 0 && z > 0} skip {x * x * x + y * y * y != z * z * z}"),
    EQUIV(Language.SIMP, "while x > 1 do (y := y * x; if x % 2 = 0 then x := x / 2 else x := 3 * x + 1)");

    private static final ProofOptions PATIENT = new ProofOptions(Duration.ofHours(1), true);

    private final Language language;
    private final String text;

    LongOperation(Language language, String text) {
        this.language = language;
        this.text = text;
    }

    Request<?> prepare(Host host) {
        ParsedProgram program = parse(text, host);
        return switch (this) {
            case LOOP, CALLS, RULES -> new Run(program, Start.EMPTY, RunOptions.DEFAULT);
            case TRACE -> new Trace(program, Start.EMPTY, Long.MAX_VALUE);
            case EXPLORE -> new Explore(program, Start.EMPTY, CurlyMode.PLAIN, 300_000_000);
            case VERIFY -> new Verify(Triple.of(program), PATIENT, false);
            case EQUIV ->
                new Equiv(
                        program,
                        parse("if x > 1 then x := 1 else skip", host),
                        Optional.empty(),
                        List.of("x"),
                        false,
                        PATIENT);
        };
    }

    private ParsedProgram parse(String source, Host host) {
        return new Parse(ProgramText.of(new SourceText(name(), source), language))
                .answer(host)
                .orRefuse();
    }
}
