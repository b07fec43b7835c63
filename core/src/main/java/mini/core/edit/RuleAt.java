package mini.core.edit;

import java.util.List;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.rules.RuleSet;
import mini.syntax.text.SourceText;

/** The rules with the name that a derivation's line gives. No value if it names none. */
public record RuleAt(SourceText source, int offset) implements Request<RuleSet> {
    @Override
    public Result<RuleSet> attempt(Host host) {
        Draft draft = Draft.read(source);
        RuleSet all = draft.rules();
        int line = source.line(offset);
        return draft.entries().stream()
                .filter(entry -> entry.line().number() == line)
                .flatMap(entry -> entry.label().stream())
                .map(name ->
                        all.rules().stream().filter(rule -> rule.isNamed(name)).toList())
                .filter(named -> !named.isEmpty())
                .findFirst()
                .map(named -> Result.of(new RuleSet(all.calculus(), named)))
                .orElseGet(() -> Result.failed(List.of()));
    }
}
