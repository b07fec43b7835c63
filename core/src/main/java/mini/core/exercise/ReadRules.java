package mini.core.exercise;

import java.util.List;
import mini.core.Host;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.outline.Heading;
import mini.semantics.outline.Unreadable;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.SourceText;

/** A {@code .rules} file. {@code given} is what is known apart from the file. */
public record ReadRules(SourceText source, Heading given) implements Request<RuleFile> {
    @Override
    public Result<RuleFile> attempt(Host host) {
        try {
            return Result.of(RuleFile.read(source, given));
        } catch (Unreadable unreadable) {
            return Result.failed(List.of(Problem.at(source, unreadable.reason())));
        }
    }
}
