package mini.core.program;

import mini.core.Host;
import mini.core.Phrase;
import mini.core.Request;
import mini.core.Result;
import mini.core.Status;

/** A program, or else an expression of an imperative language. A text that is neither gets the program's errors. */
public record ParsePhrase(ProgramText text) implements Request<Phrase> {
    @Override
    public Result<Phrase> attempt(Host host) {
        Result<Phrase> program = new Parse(text).attempt(host).map(Phrase.class::cast);
        if (program.status() != Status.PROGRAM_AT_FAULT || !text.language().isImperative()) {
            return program;
        }
        Result<Phrase> expression =
                Parse.expression(text.source(), text.language()).map(Phrase.class::cast);
        return expression.value().isPresent() ? expression : program;
    }
}
