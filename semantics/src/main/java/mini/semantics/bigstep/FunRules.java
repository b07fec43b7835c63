package mini.semantics.bigstep;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import mini.semantics.bigstep.DerivationSearch.LastPremise;
import mini.semantics.bigstep.DerivationSearch.Outcome;
import mini.semantics.bigstep.DerivationSearch.Result;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.value.Environment;
import mini.semantics.value.Fingerprints;
import mini.semantics.value.Operations;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.UnaryOperator;

/** The big-step rules of the functional languages. A subclass has the rules that deal with variables. */
public abstract sealed class FunRules permits EnvironmentRules, SubstitutionRules {
    /** How variables get their values. */
    public enum Binding {
        STATIC_SCOPE,
        DYNAMIC_SCOPE,
        SUBSTITUTION;

        /** The one that the language's course ends with. */
        public static Binding usualFor(Language language) {
            return language == Language.EXP || language == Language.LAMBDA ? SUBSTITUTION : STATIC_SCOPE;
        }
    }

    final Language language;
    final DerivationSearch search;

    FunRules(Language language, DerivationSearch search) {
        this.language = language;
        this.search = search;
    }

    public static FunRules of(Language language, Binding binding, DerivationSearch search) {
        return binding == Binding.SUBSTITUTION
                ? new SubstitutionRules(language, search)
                : new EnvironmentRules(language, binding == Binding.DYNAMIC_SCOPE, search);
    }

    /** The value of a whole program, given its initial environment. */
    public abstract Value run(Term program, Environment initial);

    abstract Value variable(Term.Var variable, Environment environment);

    abstract Value function(Term.Fun function, Environment environment);

    abstract Outcome<Value> let(Term.Let let, Value value, Environment environment);

    abstract Outcome<Value> letFun(Term.LetFun let, Environment environment);

    abstract Outcome<Value> apply(Term.Apply apply, Value function, Value argument, Environment environment);

    abstract Formula question(Term term, Environment environment, Notation notation);

    final Value evaluate(Term term, Environment environment) {
        return search.prove(new Goal(term, environment));
    }

    final Outcome<Value> then(Term term, Environment environment) {
        return new LastPremise<>(new Goal(term, environment));
    }

    final void by(String rule) {
        search.by(RuleNames.in(language, rule));
    }

    private Outcome<Value> rule(Term term, Environment environment) {
        return switch (term) {
            case Term.Num _, Term.Bool _ -> {
                by(term instanceof Term.Num ? "NUM" : "BOOL");
                yield new Result<>(Value.of(term));
            }
            case Term.Var variable -> {
                by("VAR");
                yield new Result<>(variable(variable, environment));
            }
            case Term.Unary unary -> new Result<>(unary(unary, environment));
            case Term.Binary binary ->
                new Result<>(
                        binary.operator().isShortCircuit()
                                ? shortCircuit(binary, environment)
                                : binary(binary, environment));
            case Term.If(Term condition, Term thenBranch, Term elseBranch, var _) -> {
                boolean holds = Operations.condition(evaluate(condition, environment), condition.span());
                by(holds ? "IFTRUE" : "IFFALSE");
                yield then(holds ? thenBranch : elseBranch, environment);
            }
            case Term.Fun function -> {
                by("FUN");
                yield new Result<>(function(function, environment));
            }
            case Term.Let let -> {
                by("LET");
                yield let(let, evaluate(let.value(), environment), environment);
            }
            case Term.LetFun let -> {
                by("LETFUN");
                yield letFun(let, environment);
            }
            case Term.Apply apply -> {
                by("FUNAPP");
                Value function = evaluate(apply.function(), environment);
                by(isRecursive(function) ? "RECFUNAPP" : "FUNAPP");
                Value argument = evaluate(apply.argument(), environment);
                search.call(apply.span());
                yield apply(apply, function, argument, environment);
            }
        };
    }

    private static boolean isRecursive(Value function) {
        return function instanceof Value.Code(Term.LetFun _)
                || (function instanceof Value.Closure closure && closure.self().isPresent());
    }

    private Value unary(Term.Unary unary, Environment environment) {
        search.by(RuleNames.operator(RuleNames.of(unary.operator()), language));
        Value operand = evaluate(unary.operand(), environment);
        Value result = Operations.unary(unary.operator(), operand, unary.span());
        if (unary.operator() == UnaryOperator.IS_ZERO) {
            boolean isZero = result.equals(new Value.Bool(true));
            by(isZero ? "EQ0TRUE" : "EQ0FALSE");
            if (!isZero) {
                search.sideCondition(notation ->
                        new Formula().add(notation.value(operand)).symbol(" ≠ ").code("0"));
            }
        }
        return result;
    }

    private Value binary(Term.Binary binary, Environment environment) {
        search.by(RuleNames.operator(RuleNames.of(binary.operator()), language));
        Value left = evaluate(binary.left(), environment);
        Value right = evaluate(binary.right(), environment);
        Value result = Operations.binary(binary.operator(), left, right, binary.span());
        if (language != Language.MINIFUN) {
            search.sideCondition(notation -> sideCondition(result, left, binary.operator(), right, notation));
        }
        return result;
    }

    /** Micro-OCaml writes {@code 5 is 3+2}, and Exp {@code 5 = 3 + 2}. */
    private Formula sideCondition(Value result, Value left, BinaryOperator operator, Value right, Notation notation) {
        boolean isExp = language == Language.EXP;
        boolean negative = right instanceof Value.Int(BigInteger n) && n.signum() < 0;
        String space = isExp || negative || !operator.isArithmetic() ? " " : "";
        return new Formula()
                .add(notation.value(result))
                .symbol(isExp && operator.isArithmetic() ? " = " : " is ")
                .add(notation.value(left))
                .code(space + operator.symbol() + space)
                .add(notation.value(right));
    }

    private Value shortCircuit(Term.Binary binary, Environment environment) {
        BinaryOperator operator = binary.operator();
        boolean left = Operations.operand(
                operator, evaluate(binary.left(), environment), binary.left().span());
        by(RuleNames.shortCircuit(operator, left));
        return new Value.Bool(
                Operations.decides(operator, left)
                        ? left
                        : Operations.operand(
                                operator,
                                evaluate(binary.right(), environment),
                                binary.right().span()));
    }

    /** In the lambda calculus a free variable evaluates to itself. */
    final Value free(Term.Var variable, List<String> namesInScope) {
        if (language != Language.LAMBDA) {
            throw new Stuck(Faults.unboundName(variable.name(), variable.span(), namesInScope));
        }
        return new Value.Code(variable);
    }

    static Stuck notAFunction(Term.Apply apply, Value function, Value argument) {
        return new Stuck(Faults.notAFunction(function.show(), argument.show(), apply.span()));
    }

    final String arrow() {
        return language == Language.MINIFUN ? " → " : " ⇒ ";
    }

    private final class Goal implements DerivationSearch.Goal<Value> {
        private final Term term;
        private final Environment environment;

        Goal(Term term, Environment environment) {
            this.term = term;
            this.environment = environment;
        }

        @Override
        public Outcome<Value> apply() {
            return rule(term, environment);
        }

        @Override
        public Span span() {
            return term.span();
        }

        @Override
        public Formula question(Notation notation) {
            return FunRules.this.question(term, environment, notation);
        }

        @Override
        public Formula answer(Value result, Notation notation) {
            return notation.value(result);
        }

        @Override
        public OptionalInt fingerprint(Fingerprints fingerprints) {
            return OptionalInt.of(fingerprints.of(term, environment));
        }
    }
}
