package mini.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.program.Parse;
import mini.core.program.ProgramText;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Span;

/** The places to write a variable's new name. It refuses a name with which the program would mean something else. */
public record Rename(ParsedProgram program, int offset, String name) implements Request<List<Span>> {
    @Override
    public Result<List<Span>> attempt(Host host) {
        Symbol symbol = new SymbolAt(program, offset)
                .attempt(host)
                .value()
                .orElseThrow(() -> Refusal.usage("there is no variable here"));
        if (Parser.name(name).isEmpty()) {
            throw Refusal.usage("`" + name + "` is not a name");
        }
        SourceText text = symbol.renamed(program.source(), name);
        Optional<ParsedProgram> after = new Parse(ProgramText.of(text, program.language()))
                .attempt(host)
                .value();
        if (after.isEmpty() || !bindings(after.get()).equals(bindings(program))) {
            throw Refusal.usage("`" + name + "` "
                    + (Parser.keywords(program.language()).contains(name)
                            ? "is a keyword"
                            : after.isEmpty()
                                    ? "cannot be a name here"
                                    : "would be confused with another variable of that name"));
        }
        return Result.of(symbol.occurrences());
    }

    /** For each name in source order, the number of its variable. */
    private static List<Integer> bindings(ParsedProgram program) {
        TreeMap<Integer, Integer> numbers = new TreeMap<>();
        List<Symbol> symbols = Resolver.symbols(program);
        for (int number = 0; number < symbols.size(); number++) {
            for (Span span : symbols.get(number).occurrences()) {
                numbers.put(span.start(), number);
            }
        }
        return List.copyOf(numbers.values());
    }
}
