package mini.semantics.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.explore.CurlyMode;
import mini.semantics.explore.RandOutcomes;
import mini.semantics.explore.SingleRun;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.syntax.parse.Parser;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** What {@code check} accepts does not get stuck in the ways that it promises to catch. */
class CheckProperties {
    private static final Set<RandomChoices.Feature> EVERYTHING = Set.of(RandomChoices.Feature.values());

    @Property(tries = 3000, seed = "5")
    void wellTypedProgramsDoNotGoWrong(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, EVERYTHING);
        Term call = new Term.Apply(
                new TermGenerator(random, random.oneIn(3)).program(), new Term.Num(random.number(), Span.NONE));
        String text = OneLine.of(call, Style.of(Language.MINIFUN));
        Typing typing = new Typing(
                ((Program.Functional) reparse(text, Language.MINIFUN)).body(), new LinkedHashMap<>(), Language.MINIFUN);
        if (isAccepted(typing.errors())) {
            assertThat(errorOf(() -> FunRules.of(Language.MINIFUN, FunRules.Binding.STATIC_SCOPE, search())
                            .run(call, Environment.EMPTY)))
                    .as(text)
                    .isNotIn("unbound-variable", "wrong-operand");
        }
    }

    @Property(tries = 1000, seed = "6")
    void programsBuiltByTypeAreAccepted(@ForAll long seed, @ForAll boolean annotated) {
        Term program = new TermGenerator(
                        new RandomChoices(seed, Set.of(RandomChoices.Feature.ALL_OPERATORS)), annotated)
                .program();
        Typing typing = new Typing(program, new LinkedHashMap<>(), Language.MINIFUN);
        assertThat(typing.errors())
                .as(OneLine.of(program, Style.of(Language.MINIFUN)))
                .isEmpty();
        assertThat(typing.type().orElseThrow())
                .isIn(annotated ? List.of("int -> int") : List.of("int -> int", "'a -> int", "'a -> 'a"));
    }

    @Property(tries = 3000, seed = "7")
    void acceptedCommandsReadNoUnsetVariable(@ForAll long seed, @ForAll boolean isCurly) {
        Language language = isCurly ? Language.CURLY : Language.SIMP;
        RandomChoices random = new RandomChoices(seed, EVERYTHING);
        // Two of the four variables are left for the program to set.
        Command body = new Command.Sequence(
                new Command.Assign("x", new Expr.Num(1)),
                new Command.Assign("y", new Expr.Num(2)),
                new ImpGenerator(random, language).command(3));
        String text = OneLine.of(
                new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty()), Style.of(language));
        if (isAccepted(FlowCheck.check(
                (Program.Imperative) reparse(text, language), Map.of(), new SourceText("generated", text)))) {
            Runnable run = isCurly
                    ? () -> new SingleRun(
                                    new LinkedHashMap<>(),
                                    CurlyMode.PLAIN,
                                    new RandOutcomes(Optional.of(seed), List.of()),
                                    Long.MAX_VALUE,
                                    _ -> {})
                            .execute(body)
                    : () -> new ImpRules(language, search()).execute(body, State.EMPTY);
            assertThat(errorOf(run)).as(text).isNotEqualTo("unbound-variable");
        }
    }

    private static DerivationSearch search() {
        return DerivationSearch.resultOnly(Long.MAX_VALUE);
    }

    /** After printing and parsing, a generated program has spans. */
    private static Program reparse(String text, Language language) {
        return Parser.parse(new SourceText("generated", text), language).tree().orElseThrow();
    }

    private static String errorOf(Runnable run) {
        try {
            run.run();
            return "none";
        } catch (Stuck stuck) {
            return stuck.reason().kind().id();
        }
    }

    private static boolean isAccepted(List<Diagnostic> errors) {
        Statistics.collect(errors.isEmpty());
        Statistics.coverage(coverage -> Stream.of(true, false)
                .forEach(accepted -> coverage.check(accepted).percentage(share -> share > 10)));
        return errors.isEmpty();
    }
}
