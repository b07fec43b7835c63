package mini.core.program;

import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.text.SourceText;

/** The text to put in a program's place: formatted, with its own line endings, and known to be the same program. */
public record Reformat(ParsedProgram program, boolean allParentheses) implements Request<String> {
    @Override
    public Result<String> attempt(Host host) {
        SourceText source = program.source();
        String formatted = new Format(program, allParentheses).attempt(host).orRefuse();
        String withEndings = source.text().contains("\r\n") ? formatted.replace("\n", "\r\n") : formatted;
        if (!withEndings.equals(source.text()) && !readsBack(formatted, host)) {
            throw Refusal.limit(
                    source.name() + " is left as it is: its formatted text would not read back as the same program");
        }
        return Result.of(withEndings);
    }

    private boolean readsBack(String formatted, Host host) {
        return new Parse(ProgramText.of(new SourceText(program.source().name(), formatted), program.language()))
                .attempt(host)
                .value()
                .filter(again -> again.outline().hasShapeOf(program.outline()))
                .isPresent();
    }
}
