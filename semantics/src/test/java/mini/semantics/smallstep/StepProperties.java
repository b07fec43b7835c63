package mini.semantics.smallstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.Supplier;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The small steps end where the big-step rules do. */
class StepProperties {
    private static final Set<RandomChoices.Feature> EVERYTHING = Set.of(RandomChoices.Feature.values());

    @Property(tries = 1000, seed = "21")
    void commandsReachTheSameState(@ForAll long seed) {
        Command body = new ImpGenerator(new RandomChoices(seed, EVERYTHING), Language.SIMP)
                .program()
                .body();
        ImpSteps steps = new ImpSteps(body, State.EMPTY);
        assertThat(ending(() -> {
                    while (steps.advance().isPresent()) {}
                    return steps.state().toString();
                }))
                .isEqualTo(ending(() -> new ImpRules(Language.SIMP, DerivationSearch.resultOnly(Long.MAX_VALUE))
                        .execute(body, State.EMPTY)
                        .toString()));
    }

    @Property(tries = 500, seed = "22")
    void termsReachTheSameValue(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, EVERYTHING);
        Term call =
                new Term.Apply(new TermGenerator(random, false).program(), new Term.Num(random.number(), Span.NONE));
        TermSteps steps = new TermSteps(Language.MINIFUN, call, Environment.EMPTY);
        assertThat(ending(() -> {
                    while (steps.advance().isPresent()) {}
                    return Value.of(steps.term()).show();
                }))
                .isEqualTo(ending(() -> FunRules.of(
                                Language.MINIFUN,
                                FunRules.Binding.SUBSTITUTION,
                                DerivationSearch.resultOnly(Long.MAX_VALUE))
                        .run(call, Environment.EMPTY)
                        .show()));
    }

    private static String ending(Supplier<String> run) {
        try {
            return run.get();
        } catch (Stuck stuck) {
            return stuck.reason().kind().id();
        }
    }
}
