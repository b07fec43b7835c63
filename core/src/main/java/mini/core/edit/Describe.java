package mini.core.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;
import mini.core.program.TypeAt;
import mini.semantics.check.TypedSpan;
import mini.syntax.parse.Trees;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** The type of the term at an offset, or in an imperative program that of the variable there. */
public record Describe(ParsedProgram program, int offset) implements Request<TypedSpan> {
    @Override
    public Result<TypedSpan> attempt(Host host) {
        if (!(program.tree() instanceof Program.Imperative tree)) {
            return new TypeAt(program, new LinkedHashMap<>(), offset).attempt(host);
        }
        return new SymbolAt(program, offset)
                .attempt(host)
                .map(symbol -> new TypedSpan(
                        symbol.occurrenceAt(offset).orElseThrow(),
                        program.language() == Language.CURLY ? assignedType(symbol.name(), tree) : "int"));
    }

    /** What the variable is assigned, directly or through other variables. */
    private static String assignedType(String name, Program.Imperative tree) {
        Map<String, List<Expr>> values = new HashMap<>();
        for (Command command : Trees.commands(tree.body())) {
            if (command instanceof Command.Assign it) {
                values.computeIfAbsent(it.target().text(), _ -> new ArrayList<>())
                        .add(it.value());
            }
        }
        Set<Boolean> areConditions = new HashSet<>();
        for (Deque<String> sources = new ArrayDeque<>(List.of(name)); !sources.isEmpty(); ) {
            for (Expr value : Objects.requireNonNullElse(values.remove(sources.pop()), List.<Expr>of())) {
                if (value instanceof Expr.Var copied) {
                    sources.push(copied.name());
                } else {
                    areConditions.add(Trees.isCondition(value));
                }
            }
        }
        return areConditions.size() != 1 ? "int or bool" : areConditions.contains(true) ? "bool" : "int";
    }
}
