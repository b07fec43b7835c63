package mini.core.prove;

import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.parse.Detection;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** A program to prove something of. One in another language is refused before its syntax errors could mislead. */
public record ParseProvable(ProgramText text) implements Request<ParsedProgram> {
    /** For a text whose language nobody has named. */
    public static Language likelyLanguage(SourceText source) {
        return Detection.ofText(source).filter(Language.MINIIMP::equals).orElse(Language.SIMP);
    }

    @Override
    public Result<ParsedProgram> attempt(Host host) {
        Triple.requireProvable(text.language());
        return new Parse(text).attempt(host);
    }
}
