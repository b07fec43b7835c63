package mini.core.program;

import java.util.List;
import mini.core.Host;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Token;
import mini.syntax.tree.Program;

/** The tokens of a text, even of one that does not parse. The problems are the parser's. */
public record Tokenize(ProgramText text) implements Request<List<Token>> {
    @Override
    public Result<List<Token>> attempt(Host host) {
        Parsed<Program> parsed = text.parse(host.limits());
        return Result.of(parsed.tokens(), Problem.all(text.source(), parsed.diagnostics()));
    }
}
