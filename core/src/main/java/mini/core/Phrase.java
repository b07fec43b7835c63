package mini.core;

import java.util.function.Supplier;
import mini.semantics.value.Stuck;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** A text that has parsed. */
public sealed interface Phrase permits ParsedProgram, ParsedExpression {
    SourceText source();

    Language language();

    /** Does work on this phrase, and refuses the request if the rules get stuck in it. */
    default <T> T unlessStuck(Supplier<T> work) {
        try {
            return work.get();
        } catch (Stuck stuck) {
            throw new Refusal(Problem.at(source(), stuck.reason()));
        }
    }
}
