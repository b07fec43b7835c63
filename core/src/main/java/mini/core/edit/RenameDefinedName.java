package mini.core.edit;

import java.util.List;
import mini.core.Host;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** The places to write a new name for one that a derivation defines. It refuses a name that the file already uses. */
public record RenameDefinedName(SourceText source, int offset, String name) implements Request<List<Span>> {
    @Override
    public Result<List<Span>> attempt(Host host) {
        Symbol symbol = new DefinedNameAt(source, offset)
                .attempt(host)
                .value()
                .orElseThrow(() -> Refusal.usage("in a derivation, only a name that `where` defines can be renamed"));
        Draft draft = Draft.read(source);
        if (Parser.name(name).isEmpty()) {
            throw Refusal.usage("`" + name + "` is not a name");
        } else if (Parser.keywords(draft.submission().calculus().language()).contains(name)) {
            throw Refusal.usage("`" + name + "` is a keyword");
        } else if (!uses(Draft.read(symbol.renamed(source, name))).equals(uses(draft))) {
            throw Refusal.usage("`" + name + "` already means something else in this file");
        }
        return Result.of(symbol.occurrences());
    }

    private static List<Integer> uses(Draft draft) {
        return draft.symbols().stream().map(it -> it.occurrences().size()).toList();
    }
}
