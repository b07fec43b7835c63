package mini.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import mini.core.explain.DerivationView;
import mini.core.explain.Derive;
import mini.core.explain.Trace;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.core.program.StateText;
import mini.core.render.RunView;
import mini.core.run.Run;
import mini.core.run.Watch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operations with a host that has no engine, no options and no one to ask. */
class RequestTest {
    private static Result<Run.Answer> run(Language language, String text, Optional<BigInteger> input, Host host) {
        return new Run(Programs.parse(language, text), new Start(input, new LinkedHashMap<>()), RunOptions.DEFAULT)
                .answer(host);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MINIIMP   | def main with input x output y as y := x * x | 7 | 49
            SIMP      | b := 2; a := b + 1                           |   | {b ↦ 2, a ↦ 3}
            MINIFUN   | letfun f n = if n < 1 then 1 else n * f (n - 1) in f | 5 | 120
            MICROCAML | fun x -> x + 1                               |   | <fun>
            MICROCAML | fun x -> eq0 x                               | 0 | true
            LAMBDA    | (\\x. x x) y z                               |   |
            """)
    void everyLanguageRunsByTheRules(Language language, String text, BigInteger input, String answer) {
        Result<Run.Answer> result = run(language, text, Optional.ofNullable(input), Programs.HOST);
        assertThat(result.value().map(RunView::text)).isEqualTo(Optional.ofNullable(answer));
        assertThat(result.status()).isEqualTo(answer == null ? Status.PROGRAM_AT_FAULT : Status.SUCCESS);
    }

    @Test
    void whatCurlyPrintsBeforeAnErrorReachesTheHost() {
        List<Event> events = new ArrayList<>();
        Host host = new Host() {
            @Override
            public Limits limits() {
                return Programs.HOST.limits();
            }

            @Override
            public void emit(Event event) {
                events.add(event);
            }
        };
        Result<Run.Answer> result =
                run(Language.CURLY, "x = 2; while (x > 0) { x = x - 1; print(x); } halt;", Optional.empty(), host);
        assertThat(events).containsExactly(new Event.Output("{\"x\":1}"), new Event.Output("{\"x\":0}"));
        assertThat(result.diagnostics()).extracting(Diagnostic::kind).containsExactly(Diagnostic.Kind.HALT);
    }

    @Test
    void aStuckDerivationHasBothItsTreeAndItsError() {
        Result<DerivationView> result = new Derive(
                        Programs.parse(Language.EXP, "1 + true"), Start.EMPTY, FunRules.Binding.SUBSTITUTION, 100, 100)
                .answer(Programs.HOST);
        assertThat(result.status()).isEqualTo(Status.PROGRAM_AT_FAULT);
        assertThat(result.orRefuse().root().premises()).hasSize(2);
        assertThat(result.diagnostics()).extracting(Diagnostic::span).containsExactly(new Span(0, 8));
    }

    @Test
    void theLimitsAreTheHosts() {
        Host small = () -> new Limits(10, 20, 300);
        assertThat(new Parse(ProgramText.of(
                                new SourceText("test", "(".repeat(11) + "1" + ")".repeat(11)), Language.MINIFUN))
                        .answer(small)
                        .problems())
                .extracting(Problem::message)
                .containsExactly("the program nests more than 10 levels deep");
        assertThat(run(Language.MINIFUN, "letfun f x = 1 + f x in f 0", Optional.empty(), small)
                        .problems())
                .extracting(Problem::message)
                .containsExactly("the derivation nests more than 20 premises deep");
        assertThat(run(Language.SIMP, "while true do skip", Optional.empty(), small)
                        .status())
                .isEqualTo(Status.NO_ANSWER);
        assertThat(run(Language.CURLY, "while (true) {}", Optional.empty(), small)
                        .status())
                .isEqualTo(Status.NO_ANSWER);
    }

    @Test
    void hintsNameNoOptionThatTheHostLacks() {
        assertThat(run(Language.MINIFUN, "fun x => x", Optional.empty(), Programs.HOST)
                        .problems())
                .containsExactly(Problem.usage("this program needs an input"));
        assertThat(new Trace(Programs.parse(Language.SIMP, "x := 0; while true do x := x + 1"), Start.EMPTY, 5)
                        .answer(Programs.HOST)
                        .diagnostics())
                .extracting(Diagnostic::hint)
                .containsExactly(Optional.of("the program may never end"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CURLY   | WRAP32    | a + 1 == b   | true
            CURLY   | UNBOUNDED | a + 1 == b   | false
            CURLY   | UNBOUNDED | b < a and true | true
            SIMP    | UNBOUNDED | ¬(a ≤ b)     | true
            MINIFUN | UNBOUNDED | (fun x => x - 7) a | 2147483640
            """)
    void aWatchIsReadAsTheProgramIs(Language language, CurlyMode.Integers integers, String text, String value) {
        Start variables = Start.with(StateText.read("a=2147483647, b=-2147483648"));
        assertThat(new Watch(text, language, new CurlyMode(integers, false), variables)
                        .answer(Programs.HOST)
                        .orRefuse()
                        .show())
                .isEqualTo(value);
    }
}
