package mini.semantics.smallstep;

import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.RuleNames;
import mini.semantics.value.Environment;
import mini.semantics.value.Operations;
import mini.semantics.value.Stuck;
import mini.semantics.value.Substitution;
import mini.semantics.value.Value;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** Call-by-value reduction, left to right, by substitution. */
public final class TermSteps {
    private final Language language;
    private final Substitution substitution = new Substitution();
    private Term term;

    public TermSteps(Language language, Term program, Environment initial) {
        this.language = language;
        this.term = substitution.close(program, initial);
    }

    public Term term() {
        return term;
    }

    /** Takes a step, unless the term is a value. */
    public Optional<Step<Term>> advance() {
        if (isValue(term)) {
            return Optional.empty();
        }
        Step<Term> step = step(term);
        term = step.next();
        return Optional.of(step);
    }

    private boolean isValue(Term candidate) {
        return switch (candidate) {
            case Term.Num _, Term.Bool _, Term.Fun _ -> true;
            case Term.Var _ -> language == Language.LAMBDA;
            default -> Substitution.isRecursiveValue(candidate);
        };
    }

    /** Finds the redex: the leftmost part that must be evaluated and is not a value yet. */
    private Step<Term> step(Term t) {
        Span span = t.span();
        return switch (t) {
            case Term.Unary(var op, Term a, var _)
            when !isValue(a) -> step(a).inside(t, next -> new Term.Unary(op, next, span));
            case Term.Binary(var op, Term a, Term b, var _)
            when !isValue(a) -> step(a).inside(t, next -> new Term.Binary(op, next, b, span));
            case Term.Binary(var op, Term a, Term b, var _)
            when !isValue(b) && !skipsRight(op, a) -> step(b).inside(t, next -> new Term.Binary(op, a, next, span));
            case Term.If(Term c, Term a, Term b, var _)
            when !isValue(c) -> step(c).inside(t, next -> new Term.If(next, a, b, span));
            case Term.Let(Name x, Term a, Term b, var _)
            when !isValue(a) -> step(a).inside(t, next -> new Term.Let(x, next, b, span));
            case Term.Apply(Term f, Term a, var _)
            when !isValue(f) -> step(f).inside(t, next -> new Term.Apply(next, a, span));
            case Term.Apply(Term f, Term a, var _)
            when !isValue(a) -> step(a).inside(t, next -> new Term.Apply(f, next, span));
            default -> contract(t);
        };
    }

    private static boolean skipsRight(BinaryOperator operator, Term left) {
        return operator.isShortCircuit()
                && Operations.decides(operator, Operations.operand(operator, Value.of(left), left.span()));
    }

    private Step<Term> contract(Term redex) {
        Span span = redex.span();
        return switch (redex) {
            case Term.Unary(var op, Term a, var _) ->
                operation(RuleNames.of(op), redex, Operations.unary(op, Value.of(a), span));
            case Term.Binary(var op, Term a, Term b, var _)
            when op.isShortCircuit() -> {
                boolean left = Operations.operand(op, Value.of(a), a.span());
                boolean result = Operations.decides(op, left) ? left : Operations.operand(op, Value.of(b), b.span());
                yield axiom(RuleNames.shortCircuit(op, left), redex, new Term.Bool(result, span));
            }
            case Term.Binary(var op, Term a, Term b, var _) ->
                operation(RuleNames.of(op), redex, Operations.binary(op, Value.of(a), Value.of(b), span));
            case Term.If(Term c, Term a, Term b, var _) ->
                Operations.condition(Value.of(c), c.span()) ? axiom("IFTRUE", redex, a) : axiom("IFFALSE", redex, b);
            case Term.Let(Name x, Term v, Term body, var _) ->
                axiom("LET", redex, substitution.apply(body, x.text(), v));
            case Term.LetFun let ->
                axiom(
                        "LETFUN",
                        redex,
                        substitution.apply(let.body(), let.name().text(), Substitution.recursiveValue(let)));
            case Term.Apply(Term f, Term v, var _) -> {
                Term body = substitution
                        .call(f, v)
                        .orElseThrow(() -> new Stuck(Faults.notAFunction(
                                Value.of(f).show(), Value.of(v).show(), span)));
                yield axiom(f instanceof Term.LetFun ? "RECFUNAPP" : "FUNAPP", redex, body);
            }
            case Term.Var(String x, var _) -> throw new Stuck(Faults.unboundName(x, span, List.of()));
            case Term.Num _, Term.Bool _, Term.Fun _ -> throw new IllegalArgumentException("a value takes no step");
        };
    }

    private Step<Term> axiom(String rule, Term redex, Term result) {
        return Step.axiom(RuleNames.in(language, rule), redex, result);
    }

    private Step<Term> operation(String rule, Term redex, Value result) {
        return Step.axiom(RuleNames.operator(rule, language), redex, substitution.term(result, redex.span()));
    }
}
