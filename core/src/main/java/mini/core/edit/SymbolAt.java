package mini.core.edit;

import java.util.List;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;

/** The variable whose name is at an offset. No value if none is. */
public record SymbolAt(ParsedProgram program, int offset) implements Request<Symbol> {
    @Override
    public Result<Symbol> attempt(Host host) {
        return Resolver.symbols(program).stream()
                .filter(symbol -> symbol.occurrenceAt(offset).isPresent())
                .findFirst()
                .map(Result::of)
                .orElseGet(() -> Result.failed(List.of()));
    }
}
