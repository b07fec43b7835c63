package mini.core.program;

import java.util.List;
import mini.core.Host;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Problem;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** The syntax tree of a program, with the parser's warnings. */
public record Parse(ProgramText text) implements Request<ParsedProgram> {
    @Override
    public Result<ParsedProgram> attempt(Host host) {
        Parsed<Program> parsed = text.parse(host.limits());
        return resultOf(parsed, text.source())
                .map(tree -> new ParsedProgram(text.source(), text.language(), tree, parsed));
    }

    /** An expression of an imperative language by itself. */
    public static Result<ParsedExpression> expression(SourceText source, Language language) {
        return resultOf(Parser.parseExpression(source, language), source)
                .map(tree -> new ParsedExpression(source, language, tree));
    }

    /** For any of the parser's entries. */
    public static <T> Result<T> resultOf(Parsed<T> parsed, SourceText source) {
        List<Problem> problems = Problem.all(source, parsed.diagnostics());
        return parsed.tree().map(tree -> Result.of(tree, problems)).orElseGet(() -> Result.failed(problems));
    }
}
