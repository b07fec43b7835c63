package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.logic.Solver;
import mini.semantics.prove.AnnotatedProgram;
import mini.semantics.prove.Equivalence;
import mini.semantics.prove.EquivalenceCheck;
import mini.semantics.prove.ProgramPair;
import mini.semantics.prove.Verification;
import mini.semantics.prove.Verifier;
import mini.semantics.prove.WeakestPrecondition;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parser;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.tests.support.Answers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The proofs against real runs. The runs use the big-step rules, which the proofs do not. */
class ProofProperties {
    private static final Set<RandomChoices.Feature> OPERATORS = Set.of(RandomChoices.Feature.ALL_OPERATORS);
    private static final List<String> NAMES = ImpGenerator.VARIABLES;
    private static final int SAMPLES = 60;

    private static Program.Imperative simp(Optional<Expr> pre, Command body, Optional<Expr> post) {
        String text = OneLine.of(new Program.Imperative(Optional.empty(), pre, body, post), Style.of(Language.SIMP));
        return (Program.Imperative) Answers.reparse(text, Language.SIMP);
    }

    private static Solver solver() {
        return new Solver(Duration.ofSeconds(3));
    }

    private static ImpRules rules() {
        return new ImpRules(Language.SIMP, DerivationSearch.resultOnly(Long.MAX_VALUE));
    }

    private static State sample(RandomChoices random) {
        State state = State.EMPTY;
        for (String name : Stream.concat(NAMES.stream(), Stream.of("i0", "i1")).toList()) {
            state = state.with(name, BigInteger.valueOf(random.below(17) - 8));
        }
        return state;
    }

    private static Optional<State> run(Command body, State start) {
        try {
            return Optional.of(rules().execute(body, start));
        } catch (Stuck _) {
            return Optional.empty();
        }
    }

    private static boolean holds(Expr assertion, State state) {
        try {
            return rules().test(assertion, state);
        } catch (Stuck _) {
            return false;
        }
    }

    private static boolean endsIn(Command body, Expr post, State start) {
        return run(body, start).filter(end -> holds(post, end)).isPresent();
    }

    private static Expr wp(Command body, Expr post) {
        Program.Imperative program = simp(Optional.empty(), body, Optional.of(post));
        Expr formula = new WeakestPrecondition(new AnnotatedProgram(program), solver()).before(program.body());
        return Parser.parseAssertion(new SourceText("wp", OneLine.of(formula, Style.ascii(Language.SIMP))))
                .tree()
                .orElseThrow();
    }

    @Property(tries = 150, seed = "8")
    void aStateMeetsWpExactlyWhenItsRunEndsInThePostcondition(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, OPERATORS);
        ImpGenerator generator = new ImpGenerator(random, Language.SIMP).withoutLoops();
        Command body = new Command.Sequence(generator.command(2), generator.command(2));
        Expr post = generator.condition(1);
        Expr wp = wp(body, post);
        for (int i = 0; i < SAMPLES; i++) {
            State start = sample(random);
            // Not `holds`: the formula must test each divisor before it divides.
            assertThat(rules().test(wp, start)).as("from %s", start).isEqualTo(endsIn(body, post, start));
        }
    }

    @Property(tries = 80, seed = "8")
    void noRunContradictsAVerdict(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, OPERATORS);
        ImpGenerator generator = new ImpGenerator(random, Language.SIMP);
        Expr pre = generator.condition(1);
        Command body = generator.command(3);
        Expr post = generator.condition(1);
        Verification result = new Verifier(
                        new AnnotatedProgram(simp(Optional.of(pre), body, Optional.of(post))), Span.NONE)
                .verify(solver());
        result.counterexample().ifPresent(example -> {
            assertThat(holds(pre, example.start())).isTrue();
            assertThat(endsIn(body, post, example.start())).isFalse();
        });
        // The conditions are judged apart from the verdict, which a refuting run would overrule.
        for (int i = 0; result.provesPartialCorrectness() && i < SAMPLES; i++) {
            State start = sample(random);
            assertThat(!holds(pre, start) || endsIn(body, post, start))
                    .as("from %s", start)
                    .isTrue();
        }
        assertThat(result.provesPartialCorrectness() && result.counterexample().isPresent())
                .isFalse();
    }

    /** Enough conditionals for the solver to lean on bounds, with a claim that sampled runs come close to breaking. */
    @Property(tries = 25, seed = "8")
    void boundsFromManyConditionalsProveNothingFalse(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Set.of());
        StringBuilder text = new StringBuilder("w := 0");
        List<String> amounts = List.of("1", "2", "x % 3", "y / 4", "0 - 1");
        for (int i = 0; i < 9; i++) {
            text.append("; if %s < %s then w := w + %s else w := w - (%s)"
                    .formatted(random.pick(NAMES), random.number(), random.pick(amounts), random.pick(amounts)));
        }
        Command body = ((Program.Imperative) Answers.reparse(text.toString(), Language.SIMP)).body();
        BigInteger reached = Stream.generate(() -> sample(random))
                .limit(SAMPLES)
                .map(start -> run(body, start).orElseThrow().get("w").orElseThrow())
                .max(BigInteger::compareTo)
                .orElseThrow();
        String triple = "{-8 <= x && x <= 8 && -8 <= y && y <= 8} " + text + " {w < " + reached + "}";
        Verifier verifier = new Verifier(
                new AnnotatedProgram((Program.Imperative) Answers.reparse(triple, Language.SIMP)), Span.NONE);
        assertThat(solver().isImpossible(verifier.conditions().getLast().violation()))
                .as(triple)
                .isFalse();
    }

    @Property(tries = 60, seed = "8")
    void noRunContradictsAnEquivalence(@ForAll long seed, @ForAll boolean isCopy) {
        RandomChoices random = new RandomChoices(seed, OPERATORS);
        ImpGenerator generator = new ImpGenerator(random, Language.SIMP);
        Command first = generator.command(2);
        Command second = isCopy
                ? first
                : new Command.Sequence(
                        first, new Command.If(generator.condition(1), generator.command(0), new Command.Skip()));
        ProgramPair pair = new ProgramPair(
                simp(Optional.empty(), first, Optional.empty()),
                simp(Optional.empty(), second, Optional.empty()),
                Optional.empty(),
                List.of(),
                isCopy && random.oneIn(2));
        Equivalence outcome = EquivalenceCheck.decide(pair, new Solver(Duration.ofSeconds(isCopy ? 60 : 3)));
        if (outcome instanceof Equivalence.Different different) {
            assertThat(run(first, different.start())).isNotEqualTo(run(second, different.start()));
        }
        for (int i = 0; outcome instanceof Equivalence.Equivalent && i < SAMPLES; i++) {
            State start = sample(random);
            assertThat(run(first, start)).isEqualTo(run(second, start));
        }
        assertThat(!isCopy || outcome instanceof Equivalence.Equivalent)
                .as("a program is equivalent to itself")
                .isTrue();
    }
}
