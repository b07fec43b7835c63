package mini.core.run;

import java.util.List;
import java.util.Optional;
import mini.core.Evaluator;
import mini.core.Host;
import mini.core.Limits;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Request;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.semantics.explore.CurlyMode;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** An expression over the variables of a stopped program. The rules evaluate it, so it cannot disturb the program. */
public record Watch(String text, Language language, CurlyMode mode, Start variables) implements Request<RuntimeValue> {
    private static final long MAX_STEPS = 1_000;

    @Override
    public Result<RuntimeValue> attempt(Host host) {
        Limits brief = new Limits(host.limits().nesting(), host.limits().nestedPremises(), MAX_STEPS);
        Evaluator rules = new RulesEvaluator(() -> brief);
        RunOptions options = new RunOptions(Optional.empty(), MAX_STEPS, mode, Optional.empty(), List.of());
        return parse(host).map(phrase -> switch (phrase) {
            case ParsedExpression expression -> rules.evaluate(expression, variables, options);
            case ParsedProgram term -> rules.evaluate(term, variables, options);
        });
    }

    /** MiniFun's spelling serves for any language, as long as the integers are the same. */
    private Result<Phrase> parse(Host host) {
        SourceText source = new SourceText("expression", text);
        Result<Phrase> own = language.isImperative()
                ? Parse.expression(source, language).map(Phrase.class::cast)
                : term(source, language, host);
        Result<Phrase> asMiniFun =
                own.value().isEmpty() && mode.equals(CurlyMode.PLAIN) ? term(source, Language.MINIFUN, host) : own;
        return asMiniFun.value().isPresent() ? asMiniFun : own;
    }

    private static Result<Phrase> term(SourceText source, Language language, Host host) {
        return new Parse(ProgramText.of(source, language)).attempt(host).map(Phrase.class::cast);
    }
}
