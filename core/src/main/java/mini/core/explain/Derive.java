package mini.core.explain;

import java.util.Optional;
import mini.core.Host;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.PhraseRequest;
import mini.core.Problem;
import mini.core.Result;
import mini.core.Start;
import mini.core.run.Invocation;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** The big-step derivation, which is partial if the rules get stuck. It shows {@code depth} levels. */
public record Derive(Phrase phrase, Start start, FunRules.Binding binding, long maxSteps, long depth)
        implements PhraseRequest<DerivationView> {
    @Override
    public Result<DerivationView> attempt(Host host) {
        Explanations.check("derive", phrase, start, host);
        DerivationSearch search =
                DerivationSearch.withTree(maxSteps).nestingAtMost(host.limits().nestedPremises());
        Optional<Diagnostic> stop = Explanations.stopOf(() -> derive(search, host), host);
        return Result.of(
                new DerivationView(search.tree(), phrase.language(), depth, stop),
                Problem.all(phrase.source(), stop.stream().toList()));
    }

    private void derive(DerivationSearch search, Host host) {
        Language language = phrase.language();
        switch (phrase) {
            case ParsedExpression it -> new ImpRules(language, search).evaluate(it.tree(), start.state());
            case ParsedProgram it
            when it.tree() instanceof Program.Imperative program -> {
                ImpRules rules = new ImpRules(language, search);
                program.header()
                        .ifPresentOrElse(
                                header -> rules.run(
                                        header,
                                        program.body(),
                                        start.state(),
                                        new Invocation(it, start, host).requiredInput()),
                                () -> rules.execute(program.body(), start.state()));
            }
            case ParsedProgram it ->
                new Invocation(it, start, host)
                        .show(
                                binding,
                                term -> FunRules.of(language, binding, search).run(term, start.environment()));
        }
    }
}
