package mini.semantics.value;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Term;

/**
 * Numbers configurations, so that two have the same number exactly if they read the same. The trees' own equality would
 * compare places in the source too, and would walk shared parts again and again.
 */
public final class Fingerprints {
    private static final Style STYLE = Style.of(Language.SIMP);

    private record Shape(String head, List<Integer> parts) {}

    private final Map<Shape, Integer> shapes = new HashMap<>();
    private final Map<BigInteger, Integer> integers = new HashMap<>();
    private final Map<State, Integer> states = new HashMap<>();
    private final IdentityHashMap<Term, Integer> terms = new IdentityHashMap<>();
    private final IdentityHashMap<Command, Integer> commands = new IdentityHashMap<>();
    private final IdentityHashMap<Environment, Integer> environments = new IdentityHashMap<>();
    private int count;

    public int of(Command command, State state) {
        return shape("⟨⟩", of(command), states.computeIfAbsent(state, _ -> ++count));
    }

    public int of(Term term, Environment environment) {
        return shape("⊢", of(term), of(environment));
    }

    /** How many things it keeps alive. */
    public int size() {
        return count + terms.size() + commands.size() + environments.size();
    }

    private int shape(String head, Integer... parts) {
        return shapes.computeIfAbsent(new Shape(head, List.of(parts)), _ -> ++count);
    }

    private int of(BigInteger number) {
        return integers.computeIfAbsent(number, _ -> ++count);
    }

    private int of(Expr expr) {
        return shape("expression " + OneLine.of(expr, STYLE));
    }

    private int of(Command command) {
        Integer known = commands.get(command);
        if (known == null) {
            known = switch (command) {
                case Command.Skip _ -> shape("skip");
                case Command.Assign it -> shape("assign " + it.target().text(), of(it.value()));
                case Command.Sequence it ->
                    shape(";", it.commands().stream().map(this::of).toArray(Integer[]::new));
                case Command.If it -> shape("if", of(it.condition()), of(it.thenBranch()), of(it.elseBranch()));
                case Command.While it -> shape("while", of(it.condition()), of(it.body()));
                case Command.Assert _, Command.Print _, Command.Halt _ ->
                    throw new IllegalArgumentException("Curly has no configurations");
            };
            commands.put(command, known);
        }
        return known;
    }

    private int of(Term term) {
        Integer known = terms.get(term);
        if (known == null) {
            known = switch (term) {
                case Term.Num it -> of(it.value());
                case Term.Bool it -> shape(String.valueOf(it.value()));
                case Term.Var it -> shape("var " + it.name());
                case Term.Unary it -> shape(it.operator().name(), of(it.operand()));
                case Term.Binary it -> shape(it.operator().name(), of(it.left()), of(it.right()));
                case Term.If it -> shape("if", of(it.condition()), of(it.thenBranch()), of(it.elseBranch()));
                case Term.Fun it -> shape("fun " + it.parameter().text(), of(it.body()));
                case Term.Apply it -> shape("apply", of(it.function()), of(it.argument()));
                case Term.Let it -> shape("let " + it.name().text(), of(it.value()), of(it.body()));
                case Term.LetFun it -> shape("letfun " + it.name().text(), of(it.function()), of(it.body()));
            };
            terms.put(term, known);
        }
        return known;
    }

    private int of(Environment environment) {
        Integer known = environments.get(environment);
        if (known == null) {
            known = environment
                    .last()
                    .map(last -> shape("bind " + last.name(), of(last.value()), of(last.outer())))
                    .orElse(0);
            environments.put(environment, known);
        }
        return known;
    }

    private int of(Value value) {
        return switch (value) {
            case Value.Int(BigInteger number) -> of(number);
            case Value.Bool(boolean truth) -> shape(String.valueOf(truth));
            case Value.Code(Term term) -> of(term);
            case Value.Closure(Optional<Name> self, Term.Fun function, Environment environment) ->
                shape("closure " + self.map(Name::text).orElse(""), of(function), of(environment));
        };
    }
}
