package mini.core.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Request;
import mini.core.Result;
import mini.core.program.Check;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** What to ask the user for before a run, as far as the text shows it. */
public record FindNeeds(ParsedProgram program) implements Request<FindNeeds.Needs> {
    /** {@code variables} are those that a SIMP program may read before it assigns them. */
    public record Needs(boolean input, List<String> variables) {
        public static final Needs NOTHING = new Needs(false, List.of());
    }

    @Override
    public Result<Needs> attempt(Host host) {
        Result<Optional<String>> checked = new Check(program, new LinkedHashMap<>()).answer(host);
        Optional<String> type = checked.value().flatMap(it -> it);
        boolean input = switch (program.tree()) {
            case Program.Imperative it -> it.header().isPresent();
            // An ill-typed program may still be a function, and one that is not ignores its input.
            case Program.Functional _ ->
                program.language() == Language.MINIFUN
                        ? type.map(it -> it.contains("->")).orElse(true)
                        : type.filter(it -> it.startsWith("int ->")).isPresent();
        };
        List<String> unset = checked.diagnostics().stream()
                .filter(it -> program.language() == Language.SIMP && it.kind() == Diagnostic.Kind.UNBOUND_VARIABLE)
                .map(it -> program.source().text(it.span()))
                .distinct()
                .toList();
        return Result.of(new Needs(input, unset));
    }
}
