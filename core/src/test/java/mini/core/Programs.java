package mini.core;

import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** Short ways to ask the core, for tests. */
public final class Programs {
    /** What an ordinary thread's stack can bear. */
    public static final Host HOST = () -> new Limits(200, 200, Long.MAX_VALUE);

    private Programs() {}

    public static ParsedProgram parse(Language language, String text) {
        return new Parse(ProgramText.of(new SourceText("test", text), language))
                .answer(HOST)
                .orRefuse();
    }
}
