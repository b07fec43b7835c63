package mini.playground.answer;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Refusal;
import mini.core.Result;
import mini.core.Start;
import mini.core.program.AssumptionText;
import mini.core.program.Parse;
import mini.core.program.ParsePhrase;
import mini.core.program.ProgramText;
import mini.core.program.StateText;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.syntax.parse.Detection;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Type;

/** A question's program and settings, as the core takes them. Each method may throw {@link Refusal}. */
public final class Programs {
    /** The name of the text in the editor. */
    public static final String EDITOR = "program";

    private enum Semantics {
        ENVIRONMENT,
        SUBSTITUTION
    }

    private enum Scope {
        STATIC,
        DYNAMIC
    }

    private enum Uninitialized {
        ERROR,
        PROPAGATE
    }

    private Programs() {}

    public static Language language(Question question) {
        return question.choice("lang", Language.values()).orElseThrow(() -> Refusal.usage("no language is chosen"));
    }

    public static SourceText source(Question question) {
        return new SourceText(EDITOR, question.text("code"));
    }

    /** A text that is pasted under the wrong language is told the right one. */
    private static ProgramText text(Question question) {
        return ProgramText.of(new Detection(source(question), language(question), false), false);
    }

    public static Result<ParsedProgram> program(Question question, Host host) {
        return new Parse(text(question)).answer(host);
    }

    public static Result<Phrase> phrase(Question question, Host host) {
        return new ParsePhrase(text(question)).answer(host);
    }

    public static Start start(Question question) {
        return new Start(
                question.integer("input"),
                question.given("set").map(StateText::read).orElseGet(LinkedHashMap::new));
    }

    /** Of the variables that are assumed or set. */
    public static SequencedMap<String, Type> types(Question question) {
        SequencedMap<String, Type> types = start(question).types();
        for (String text : question.list("assume")) {
            Map.Entry<String, Type> assumption = AssumptionText.read(text)
                    .orElseThrow(() -> Question.wrong("assume", "NAME:TYPE, as in `y:int`", text));
            types.put(assumption.getKey(), assumption.getValue());
        }
        return types;
    }

    public static FunRules.Binding binding(Question question) {
        Optional<Semantics> semantics = question.choice("semantics", Semantics.values());
        boolean isDynamic = question.choice("scope", Scope.values()).equals(Optional.of(Scope.DYNAMIC));
        if (semantics.equals(Optional.of(Semantics.SUBSTITUTION))) {
            if (isDynamic) {
                throw Refusal.usage("substitution always gives static scope: dynamic scope needs environments");
            }
            return FunRules.Binding.SUBSTITUTION;
        } else if (isDynamic) {
            return FunRules.Binding.DYNAMIC_SCOPE;
        }
        return semantics.isPresent() ? FunRules.Binding.STATIC_SCOPE : FunRules.Binding.usualFor(language(question));
    }

    public static CurlyMode curlyMode(Question question) {
        return new CurlyMode(
                question.choice("int", CurlyMode.Integers.values()).orElse(CurlyMode.Integers.UNBOUNDED),
                question.choice("uninitialized", Uninitialized.values()).equals(Optional.of(Uninitialized.PROPAGATE)));
    }
}
