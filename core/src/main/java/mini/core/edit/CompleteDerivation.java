package mini.core.edit;

import java.util.List;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.text.SourceText;

/** The words that a derivation can use. */
public record CompleteDerivation(SourceText source) implements Request<CompleteDerivation.Words> {
    public record Words(List<String> rules, List<String> definedNames) {}

    @Override
    public Result<Words> attempt(Host host) {
        Draft draft = Draft.read(source);
        return Result.of(new Words(
                draft.rules().names(),
                draft.symbols().stream().map(Symbol::name).toList()));
    }
}
