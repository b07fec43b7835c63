package mini.core.edit;

import java.util.ArrayList;
import java.util.List;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.rules.RuleSet;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Span;

/** For each misspelt name of a rule in a derivation, the edit that its mark suggests. */
public record CorrectRuleNames(SourceText source) implements Request<List<Diagnostic.Fix>> {
    @Override
    public Result<List<Diagnostic.Fix>> attempt(Host host) {
        Draft draft = Draft.read(source);
        RuleSet rules = draft.rules();
        List<Diagnostic.Fix> fixes = new ArrayList<>();
        for (Draft.Entry entry : draft.entries()) {
            entry.label()
                    .filter(name -> !name.equals("?") && rules.rules().stream().noneMatch(rule -> rule.isNamed(name)))
                    .flatMap(name -> Spelling.nearest(name, rules.names())
                            .map(near -> new Diagnostic.Fix(place(name, entry), near)))
                    .ifPresent(fixes::add);
        }
        return Result.of(fixes);
    }

    /** A name stands after its judgment, or else before it. */
    private static Span place(String name, Draft.Entry entry) {
        Span line = entry.line().span();
        String text = entry.line().text();
        int after = text.indexOf(name, entry.line().labelled().body().end() - line.start());
        int start = line.start() + (after >= 0 ? after : text.indexOf(name));
        return new Span(start, start + name.length());
    }
}
