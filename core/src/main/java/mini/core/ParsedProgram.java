package mini.core;

import mini.syntax.parse.Parsed;
import mini.syntax.print.Outline;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** A whole program. {@code parsed} has what its tree leaves out, such as its tokens. */
public record ParsedProgram(SourceText source, Language language, Program tree, Parsed<Program> parsed)
        implements Phrase {
    public Outline outline() {
        return Outline.of(tree, parsed.annotations());
    }

    /** Another program whose spans lie in the same text. */
    public ParsedProgram withTree(Program other) {
        return new ParsedProgram(source, language, other, parsed);
    }
}
