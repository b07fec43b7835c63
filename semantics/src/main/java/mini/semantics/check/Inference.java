package mini.semantics.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.ForeignNames;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;
import mini.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Hindley-Milner inference, one case for each typing rule. After an error it goes on with the type that was expected. */
final class Inference {
    private static final int MAX_ERRORS = 100;

    private final Language language;
    private final Unifier unifier = new Unifier();
    private final Map<String, ArrayDeque<Scheme>> table = new HashMap<>();
    private final Map<String, Integer> beingDefined = new HashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private @Nullable Assumption context;

    Inference(Language language) {
        this.language = language;
    }

    List<Diagnostic> errors() {
        return errors;
    }

    TypedTerm program(Term program, SequencedMap<String, Type> assumptions) {
        assumptions.forEach((name, type) -> bind(name, annotated(type, false)));
        TypedTerm typed = infer(program);
        unifier.defaultComparables();
        return typed;
    }

    private TypedTerm infer(Term term) {
        Cancellation.poll();
        unifier.enter(term.span());
        Rule rule = new Rule();
        TypeNode type = switch (term) {
            case Term.Num _ -> Unifier.base(true, term.span(), "this is an integer");
            case Term.Bool _ -> Unifier.base(false, term.span(), "this is a boolean");
            case Term.Var variable -> variable(variable, rule);
            case Term.Unary unary -> unary(unary, rule);
            case Term.Binary binary -> binary(binary, rule);
            case Term.If branch -> conditional(branch, rule);
            case Term.Fun function -> function(function, parameter(function), unifier.variable(term.span()), rule);
            case Term.Apply apply -> application(apply, rule);
            case Term.Let let -> let(let, rule);
            case Term.LetFun let -> letFun(let, rule);
        };
        return new TypedTerm(term, context, type, rule.lookedUp, rule.premises, rule.failed);
    }

    private TypeNode variable(Term.Var variable, Rule rule) {
        ArrayDeque<Scheme> schemes = table.get(variable.name());
        if (schemes != null) {
            rule.lookedUp = schemes.element();
            return unifier.instantiate(rule.lookedUp.type());
        }
        rule.fail(() -> beingDefined.getOrDefault(variable.name(), 0) > 0
                ? Faults.notRecursive(variable.name(), variable.span(), language)
                : Faults.unboundName(variable.name(), variable.span(), new TreeSet<>(table.keySet())));
        return unifier.variable(variable.span());
    }

    private TypeNode unary(Term.Unary unary, Rule rule) {
        UnaryOperator operator = unary.operator();
        rule.check(unary.operand(), operandType(operator != UnaryOperator.NOT, operator.symbol(), unary.span()));
        return resultType(operator == UnaryOperator.NEGATE, operator.symbol(), unary.span());
    }

    private TypeNode binary(Term.Binary binary, Rule rule) {
        BinaryOperator operator = binary.operator();
        TypeNode operands = operator.isEquality()
                ? unifier.comparable(binary.span())
                : operandType(!operator.isLogical(), operator.symbol(), binary.span());
        TypeNode left = rule.premise(binary.left());
        boolean negativeArgument = operator == BinaryOperator.SUBTRACT && left.resolved().shape == TypeNode.Shape.ARROW;
        rule.expect(
                operands,
                left,
                binary.left().span(),
                negativeArgument ? Optional.of(Faults.NEGATIVE_ARGUMENT) : Optional.empty());
        rule.check(binary.right(), operands);
        return resultType(operator.isArithmetic(), operator.symbol(), binary.span());
    }

    private static TypeNode operandType(boolean isInt, String symbol, Span span) {
        return Unifier.base(isInt, span, "this `" + symbol + "` works on " + (isInt ? "integers" : "booleans"));
    }

    private static TypeNode resultType(boolean isInt, String symbol, Span span) {
        return Unifier.base(isInt, span, "this `" + symbol + "` gives " + (isInt ? "an integer" : "a boolean"));
    }

    private TypeNode conditional(Term.If branch, Rule rule) {
        rule.check(
                branch.condition(), Unifier.base(false, branch.span(), "the condition of this `if` must be a boolean"));
        TypeNode type = rule.premise(branch.thenBranch());
        rule.expect(
                type,
                rule.premise(branch.elseBranch()),
                branch.elseBranch().span(),
                Optional.of("both branches of an `if` must have the same type"));
        return rule.failed ? unifier.variable(branch.span()) : type;
    }

    private TypeNode parameter(Term.Fun function) {
        return function.parameterType()
                .map(type -> annotated(type, true))
                .orElseGet(() -> unifier.variable(function.parameter().span()));
    }

    private TypeNode function(Term.Fun function, TypeNode parameter, TypeNode result, Rule rule) {
        bind(function.parameter().text(), parameter);
        rule.check(function.body(), result);
        unbind();
        return Unifier.arrow(parameter, result, function.span(), "this is a function");
    }

    private TypeNode application(Term.Apply apply, Rule rule) {
        TypeNode function = rule.premise(apply.function()).resolved();
        if (function.shape != TypeNode.Shape.ARROW) {
            TypeNode arrow = Unifier.arrow(
                    unifier.variable(apply.span()),
                    unifier.variable(apply.span()),
                    apply.span(),
                    "it is applied to an argument here");
            // In `7 mod 2` the fault is `mod`, not that 7 is applied to it.
            if (!isForeignWord(apply.argument())) {
                rule.expect(
                        arrow,
                        function,
                        apply.function().span(),
                        Optional.of("look for a missing operator or one argument too many"));
            }
            function = arrow;
        }
        rule.check(apply.argument(), function.parameter());
        return function.result();
    }

    private boolean isForeignWord(Term term) {
        return term instanceof Term.Var(String name, var _)
                && !table.containsKey(name)
                && ForeignNames.hint(name).isPresent();
    }

    private TypeNode let(Term.Let let, Rule rule) {
        beingDefined.merge(let.name().text(), 1, Integer::sum);
        Scheme scheme = unifier.generalised(() -> rule.premise(let.value()));
        beingDefined.merge(let.name().text(), -1, Integer::sum);
        return inScope(let.name(), scheme, let.body(), rule);
    }

    private TypeNode letFun(Term.LetFun let, Rule rule) {
        Scheme scheme = unifier.generalised(() -> {
            TypeNode self = Unifier.arrow(
                    parameter(let.function()),
                    unifier.variable(let.span()),
                    let.name().span(),
                    "this is a function");
            let.type()
                    .ifPresent(type -> rule.expect(
                            self,
                            annotated(type, true),
                            type.span(),
                            Optional.of("annotate the whole type of the function, as in `int -> int`")));
            bind(let.name().text(), self);
            function(let.function(), self.parameter(), self.result(), rule);
            unbind();
            return self;
        });
        return inScope(let.name(), scheme, let.body(), rule);
    }

    private TypeNode inScope(Name name, Scheme scheme, Term body, Rule rule) {
        bind(name.text(), scheme);
        TypeNode type = rule.premise(body);
        unbind();
        return type;
    }

    private static TypeNode annotated(Type type, boolean inSource) {
        Span span = inSource ? type.span() : Span.NONE;
        String reason = "the annotation says so";
        return type instanceof Type.Arrow arrow
                ? Unifier.arrow(
                        annotated(arrow.parameter(), inSource), annotated(arrow.result(), inSource), span, reason)
                : Unifier.base(type instanceof Type.Int, span, reason);
    }

    private void bind(String name, TypeNode type) {
        bind(name, Scheme.monomorphic(type));
    }

    private void bind(String name, Scheme scheme) {
        context = new Assumption(name, scheme, context);
        table.computeIfAbsent(name, _ -> new ArrayDeque<>(1)).push(scheme);
    }

    private void unbind() {
        Assumption last = requireNonNull(context);
        ArrayDeque<Scheme> schemes = requireNonNull(table.get(last.name));
        schemes.pop();
        if (schemes.isEmpty()) {
            table.remove(last.name);
        }
        context = last.outer;
    }

    /** One application of a typing rule. */
    private final class Rule {
        private final List<TypedTerm> premises = new ArrayList<>(0);
        private @Nullable Scheme lookedUp;
        private boolean failed;

        TypeNode premise(Term term) {
            premises.add(infer(term));
            return premises.getLast().type();
        }

        void check(Term term, TypeNode expected) {
            expect(expected, premise(term), term.span(), Optional.empty());
        }

        void expect(TypeNode expected, TypeNode actual, Span span, Optional<String> hint) {
            unifier.unify(expected, actual)
                    .ifPresent(clash -> fail(() -> Mismatch.describe(expected, actual, clash, span, language)
                            .withHint(hint)));
        }

        void fail(Supplier<Diagnostic> error) {
            failed = true;
            if (errors.size() < MAX_ERRORS) {
                errors.add(error.get());
            }
        }
    }
}
