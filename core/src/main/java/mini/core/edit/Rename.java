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
        SourceText text = new SourceText(program.source().name(), renamed(symbol));
        Optional<ParsedProgram> after = new Parse(ProgramText.of(text, program.language()))
                .attempt(host)
                .value();
        if (after.isEmpty() || !bindings(after.get()).equals(bindings(program))) {
            throw Refusal.usage("`" + name + "` "
                    + (after.isEmpty() || Parser.keywords(program.language()).contains(name)
                            ? "is a keyword"
                            : "would be confused with another variable of that name"));
        }
        return Result.of(symbol.occurrences());
    }

    private String renamed(Symbol symbol) {
        String text = program.source().text();
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Span span : symbol.occurrences()) {
            out.append(text, copied, span.start()).append(name);
            copied = span.end();
        }
        return out.append(text, copied, text.length()).toString();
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
