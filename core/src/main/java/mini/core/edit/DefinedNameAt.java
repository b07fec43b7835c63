package mini.core.edit;

import java.util.List;
import mini.core.Host;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.text.SourceText;

/** The name at an offset of a derivation, if the file defines it. No value otherwise. */
public record DefinedNameAt(SourceText source, int offset) implements Request<Symbol> {
    @Override
    public Result<Symbol> attempt(Host host) {
        return Draft.read(source).symbols().stream()
                .filter(symbol -> symbol.occurrenceAt(offset).isPresent())
                .findFirst()
                .map(Result::of)
                .orElseGet(() -> Result.failed(List.of()));
    }
}
