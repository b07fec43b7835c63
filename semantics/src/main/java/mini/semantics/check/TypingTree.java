package mini.semantics.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import mini.semantics.bigstep.Derivation;
import mini.semantics.bigstep.RuleNames;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Term;
import org.jspecify.annotations.Nullable;

/** The typing derivation Γ ⊢ t : τ, with the types as they are at the end of inference. */
final class TypingTree {
    private static final int LONGEST_TYPE = 2000;

    private final Language language;
    private final TypeNames names;
    private final IdentityHashMap<Notation, IdentityHashMap<Assumption, Formula>> contexts = new IdentityHashMap<>();

    TypingTree(Language language) {
        this.language = language;
        this.names = new TypeNames(language);
    }

    Derivation derive(TypedTerm root) {
        return derive(root, !hasFailure(root));
    }

    private static boolean hasFailure(TypedTerm typed) {
        for (TypedTerm premise : typed.premises()) {
            if (hasFailure(premise)) {
                return true;
            }
        }
        return typed.failed();
    }

    private Derivation derive(TypedTerm typed, boolean isWellTyped) {
        // Names its variables now, so that the root has the type that `check` prints, whatever is shown first.
        // A stuck tree hides some types, which must not use up the first names.
        if (isWellTyped) {
            Optional.ofNullable(typed.context()).ifPresent(newest -> names.show(newest.scheme.type(), LONGEST_TYPE));
            names.show(typed.type(), LONGEST_TYPE);
        }
        List<Derivation> premises = new ArrayList<>();
        for (TypedTerm premise : typed.premises()) {
            premises.add(derive(premise, isWellTyped));
        }
        Scheme found = typed.lookedUp();
        if ((language == Language.LAMBDA || language == Language.MICROCAML)
                && typed.term() instanceof Term.Var variable
                && found != null) {
            premises.add(Derivation.sideCondition(
                    variable.span(), notation -> lookUp(typed.context(), variable.name(), found, notation)));
        }
        return Derivation.of(
                typed.term().span(),
                rule(typed.term()),
                notation -> question(typed, notation),
                notation -> type(typed.type(), notation),
                premises,
                typed.failed());
    }

    /** The lambda calculus's {@code (x:t) ∈ Γ}, or Micro-OCaml's {@code Γ(x) = t}. */
    private Formula lookUp(@Nullable Assumption context, String name, Scheme found, Notation notation) {
        Formula shown = context(context, notation);
        Formula scheme = scheme(found, notation);
        if (language == Language.LAMBDA) {
            return new Formula()
                    .symbol("(")
                    .code(name)
                    .symbol(":")
                    .add(scheme)
                    .symbol(") ∈ ")
                    .add(shown);
        }
        boolean isUnion = shown.parts().size() > 1 && shown.parts().getFirst() instanceof Formula.Reference;
        return Notation.lookUp(isUnion ? shown.inParentheses() : shown, name, scheme);
    }

    private String rule(Term term) {
        return switch (term) {
            case Term.Num _ -> RuleNames.in(language, "NUM");
            case Term.Bool _ -> RuleNames.in(language, "BOOL");
            case Term.Var _ -> RuleNames.in(language, "VAR");
            case Term.Unary unary -> RuleNames.operator(RuleNames.of(unary.operator()), language);
            case Term.Binary binary -> RuleNames.operator(RuleNames.of(binary.operator()), language);
            case Term.If _ -> RuleNames.in(language, "IF");
            case Term.Fun function
            when language == Language.LAMBDA && function.parameterType().isPresent() -> "Abs-Exp";
            case Term.Fun _ -> RuleNames.in(language, "FUN");
            case Term.Apply _ -> RuleNames.in(language, "APP");
            case Term.Let _ -> RuleNames.in(language, "LET");
            case Term.LetFun _ -> RuleNames.in(language, "LETFUN");
        };
    }

    /** Exp's course has no context, and writes {@code E ⊢ T}. */
    private Formula question(TypedTerm typed, Notation notation) {
        Formula term = notation.term(typed.term());
        return language == Language.EXP && typed.context() == null
                ? new Formula().add(term).symbol(" ⊢ ")
                : new Formula()
                        .add(context(typed.context(), notation))
                        .symbol(" ⊢ ")
                        .add(term)
                        .symbol(" : ");
    }

    private Formula type(TypeNode type, Notation notation) {
        return notation.shortened("τ", new Formula().code(names.show(type, LONGEST_TYPE)));
    }

    private Formula scheme(Scheme scheme, Notation notation) {
        Formula out = new Formula();
        if (!scheme.quantified().isEmpty()) {
            String variables = scheme.quantified().stream()
                    .map(variable -> names.show(variable, LONGEST_TYPE))
                    .collect(joining(" "));
            out.symbol("∀").code(Wording.shorten(variables, LONGEST_TYPE)).symbol(". ");
        }
        return out.add(type(scheme.type(), notation));
    }

    /** {@code {x:t, y:u}}, or once a part of it has a name, {@code Γ₁ ∪ {z:v}}. */
    private Formula context(@Nullable Assumption context, Notation notation) {
        if (context == null) {
            return new Formula().symbol("{").symbol("}");
        }
        IdentityHashMap<Assumption, Formula> known = contexts.computeIfAbsent(notation, _ -> new IdentityHashMap<>());
        Formula shown = known.get(context);
        if (shown == null) {
            List<Formula.Part> outer = context(context.outer, notation).parts();
            Formula full = new Formula();
            if (outer.getLast() instanceof Formula.Reference named) {
                full.add(named).symbol(" ∪ {");
            } else {
                outer.subList(0, outer.size() - 1).forEach(full::add);
                full.symbol(context.outer == null ? "" : ", ");
            }
            shown = notation.shortened(
                    "Γ",
                    full.code(context.name)
                            .symbol(":")
                            .add(scheme(context.scheme, notation))
                            .symbol("}"));
            known.put(context, shown);
        }
        return shown;
    }
}
