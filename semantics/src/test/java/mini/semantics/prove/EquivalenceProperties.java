package mini.semantics.prove;

import static mini.semantics.prove.Trials.cover;
import static mini.semantics.prove.Trials.parse;
import static mini.semantics.prove.Trials.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.value.State;
import mini.syntax.assertion.Assertion;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** Equivalences against real runs. */
@StatisticsReport(onFailureOnly = true)
class EquivalenceProperties {
    private static final List<String> NAMES = List.of("x", "y", "z", "w", "n", "i", "j", "i0", "i1");
    private static final int SAMPLES = 25;

    /** The shapes that the laws of loops are about. With B for b or C for c, a law no longer applies. */
    private static final List<String> SHAPES = List.of(
            "while b do (c)",
            "if B then ((C); while b do (c)) else skip",
            "if B then (while b do (c)) else skip",
            "(if B then (C) else skip); while b do (c)",
            "(while b do (c)); while B do (C)",
            "(while b do (c)); if B then (C) else skip",
            "while b do ((c); if B then (C) else skip)",
            "while b do ((c); while B do (C))",
            "while b do ((c); if B then ((C); if B then (C) else skip) else skip)",
            "while b do (if B then (c) else (C))",
            "while b do (while B do (c))",
            "if B then ((C); while b do (c)) else (while b do (c))");

    private static ProgramPair pair(String first, String second, boolean comparesTraces) {
        return new ProgramPair(parse(first), parse(second), Assertion.of(true), List.of(), comparesTraces);
    }

    private static void agreeOnSamples(Command first, Command second, RandomChoices random, String title) {
        for (int i = 0; i < SAMPLES; i++) {
            State start = Trials.sample(random, NAMES, 8);
            assertThat(run(first, start)).as("%s from %s", title, start).isEqualTo(run(second, start));
        }
    }

    @Property(tries = 100, seed = "8")
    void noRunContradictsAVerdict(@ForAll long seed, @ForAll boolean isCopy) {
        RandomChoices random = new RandomChoices(seed, Set.of(RandomChoices.Feature.ALL_OPERATORS));
        ImpGenerator generator = new ImpGenerator(random, Language.SIMP);
        Command first = generator.command(2);
        Command second = isCopy
                ? first
                : new Command.Sequence(
                        first, new Command.If(generator.condition(1), generator.command(0), new Command.Skip()));
        Equivalence outcome = EquivalenceCheck.decide(
                pair(Trials.text(first), Trials.text(second), isCopy && random.oneIn(2)),
                Trials.builtInSolver().limitedTo(Duration.ofSeconds(isCopy ? 600 : 2)),
                true);
        if (outcome instanceof Equivalence.Different different) {
            assertThat(run(first, different.start())).isNotEqualTo(run(second, different.start()));
        } else if (outcome instanceof Equivalence.Equivalent) {
            agreeOnSamples(first, second, random, Trials.text(second));
        }
        if (isCopy) {
            assertThat(outcome).as(Trials.text(first)).isInstanceOf(Equivalence.Equivalent.class);
        } else {
            cover("different", 30, outcome instanceof Equivalence.Different);
            cover("equivalent", 5, outcome instanceof Equivalence.Equivalent);
        }
    }

    /** No run comes first here, so nothing hides a false proof. */
    @Property(tries = 150, seed = "8")
    void loopsThatTurnTogetherAgree(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        RandomLoops parts = new RandomLoops(random);
        String b = "i < n && " + parts.comparison();
        String c = parts.body() + "; i := i + 1";
        boolean isLaw = random.oneIn(2);
        String otherB = isLaw || random.oneIn(2) ? b : "i < n && " + parts.comparison();
        String otherC = isLaw || random.oneIn(2) ? c : parts.update() + "; i := i + 1";
        List<String> texts = List.of(SHAPES.getFirst(), random.pick(SHAPES)).stream()
                .map(shape -> shape.replaceAll("\\bb\\b", b)
                        .replaceAll("\\bc\\b", c)
                        .replace("B", otherB)
                        .replace("C", otherC))
                .toList();
        ProgramPair pair = pair(texts.getFirst(), texts.getLast(), false);
        boolean isProved = Lockstep.proves(pair, Trials.builtInSolver());
        if (isProved) {
            agreeOnSamples(pair.first.body(), pair.second.body(), random, texts.toString());
        }
        assertThat(isProved || !isLaw).as("%s", texts).isTrue();
        cover("not proved", 10, !isProved);
    }

    /** One program counts the turns and the other has a closed form, which may be off. */
    @Property(tries = 12, seed = "8")
    void invariantsProveOnlyTheRightClosedForm(@ForAll long seed, @ForAll boolean isRight) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        int step = 1 + random.below(5);
        String loop = "i := 0; while i < n do (x := x + " + step + "; i := i + 1)";
        String error = isRight ? "" : " + n / " + (50 + random.below(50));
        String closed = "if n > 0 then (i := n; x := x + " + step + " * n" + error + ") else i := 0";
        AnnotatedProgram both = Composition.inSequence(pair(loop, closed, false));
        Duration time = Duration.ofMillis(isRight ? 600_000 : 300);
        assertThat(Proofs.proveTotalCorrectness(both, Trials.builtInSolver().limitedTo(time)))
                .as(closed)
                .isEqualTo(isRight);
    }
}
