package mini.core.program;

import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.print.Formatter;

/** A program laid out afresh, with its comments. Its lines end with LF. */
public record Format(ParsedProgram program, boolean allParentheses) implements Request<String> {
    @Override
    public Result<String> attempt(Host host) {
        return Result.of(Formatter.format(program.parsed(), program.source(), program.language(), allParentheses));
    }
}
