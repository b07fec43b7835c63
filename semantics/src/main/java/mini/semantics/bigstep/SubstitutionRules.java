package mini.semantics.bigstep;

import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.DerivationSearch.Outcome;
import mini.semantics.bigstep.DerivationSearch.Result;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.value.Environment;
import mini.semantics.value.Substitution;
import mini.semantics.value.Value;
import mini.syntax.tree.Language;
import mini.syntax.tree.Term;

/** e ⇒ v. Values replace variables as they are bound, so the environment stays empty. */
final class SubstitutionRules extends FunRules {
    private final Substitution substitution = new Substitution();

    SubstitutionRules(Language language, DerivationSearch search) {
        super(language, search);
    }

    @Override
    public Value run(Term program, Environment initial) {
        return evaluate(substitution.close(program, initial), Environment.EMPTY);
    }

    @Override
    Value variable(Term.Var variable, Environment empty) {
        return free(variable, List.of());
    }

    @Override
    Value function(Term.Fun function, Environment empty) {
        return new Value.Code(function);
    }

    @Override
    Outcome<Value> let(Term.Let let, Value value, Environment empty) {
        return then(substitution.apply(let.body(), let.name().text(), substitution.term(value, let.span())), empty);
    }

    @Override
    Outcome<Value> letFun(Term.LetFun let, Environment empty) {
        if (Substitution.isRecursiveValue(let)) {
            by("FUN");
            return new Result<>(new Value.Code(let));
        }
        return then(substitution.apply(let.body(), let.name().text(), Substitution.recursiveValue(let)), empty);
    }

    @Override
    Outcome<Value> apply(Term.Apply apply, Value function, Value argument, Environment empty) {
        Optional<Term> body =
                substitution.call(substitution.term(function, apply.span()), substitution.term(argument, apply.span()));
        return then(body.orElseThrow(() -> notAFunction(apply, function, argument)), empty);
    }

    @Override
    Formula question(Term term, Environment empty, Notation notation) {
        return new Formula().add(notation.term(term)).symbol(arrow());
    }
}
