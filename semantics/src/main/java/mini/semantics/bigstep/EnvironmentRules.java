package mini.semantics.bigstep;

import java.util.Optional;
import mini.semantics.bigstep.DerivationSearch.Outcome;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.value.Environment;
import mini.semantics.value.Value;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Term;

/** ρ ⊢ t ⟶ v. Under dynamic scope a closure keeps no environment, and its body runs in the caller's. */
final class EnvironmentRules extends FunRules {
    private final boolean dynamic;

    EnvironmentRules(Language language, boolean dynamic, DerivationSearch search) {
        super(language, search);
        this.dynamic = dynamic;
    }

    @Override
    public Value run(Term program, Environment initial) {
        return evaluate(program, initial);
    }

    @Override
    Value variable(Term.Var variable, Environment environment) {
        Value value = environment.get(variable.name()).orElseGet(() -> free(variable, environment.names()));
        if (language == Language.MICROCAML) {
            search.sideCondition(notation -> {
                Formula table = notation.environment(environment);
                return Notation.lookUp(
                        table.parts().size() > 1 ? table.inParentheses() : table,
                        variable.name(),
                        notation.value(value));
            });
        }
        return value;
    }

    @Override
    Value function(Term.Fun function, Environment environment) {
        return new Value.Closure(Optional.empty(), function, dynamic ? Environment.EMPTY : environment);
    }

    @Override
    Outcome<Value> let(Term.Let let, Value value, Environment environment) {
        return then(let.body(), bind(environment, let.name(), value));
    }

    @Override
    Outcome<Value> letFun(Term.LetFun let, Environment environment) {
        Value closure =
                new Value.Closure(Optional.of(let.name()), let.function(), dynamic ? Environment.EMPTY : environment);
        return then(let.body(), bind(environment, let.name(), closure));
    }

    @Override
    Outcome<Value> apply(Term.Apply apply, Value function, Value argument, Environment environment) {
        if (!(function instanceof Value.Closure closure)) {
            throw notAFunction(apply, function, argument);
        }
        Environment outer = dynamic ? environment : closure.environment();
        Environment withSelf =
                closure.self().map(self -> bind(outer, self, closure)).orElse(outer);
        return then(closure.function().body(), bind(withSelf, closure.function().parameter(), argument));
    }

    private Environment bind(Environment environment, Name name, Value value) {
        return (dynamic ? environment.without(name.text()) : environment).with(name.text(), value);
    }

    @Override
    Formula question(Term term, Environment environment, Notation notation) {
        String separator = language == Language.MINIFUN ? " ⊢ " : "; ";
        return new Formula()
                .add(notation.environment(environment))
                .symbol(separator)
                .add(notation.term(term))
                .symbol(arrow());
    }
}
