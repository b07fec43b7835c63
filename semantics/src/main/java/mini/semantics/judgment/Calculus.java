package mini.semantics.judgment;

import mini.semantics.bigstep.FunRules;
import mini.syntax.tree.Language;

/** One system of rules of one course. */
public record Calculus(Language language, Style style) {
    public enum Style {
        /** Of an imperative language. */
        BIG_STEP,
        STATIC_SCOPE,
        DYNAMIC_SCOPE,
        SUBSTITUTION,
        SMALL_STEP,
        TYPES
    }

    public static Calculus bigStep(Language language, FunRules.Binding binding) {
        Style functional = switch (binding) {
            case STATIC_SCOPE -> Style.STATIC_SCOPE;
            case DYNAMIC_SCOPE -> Style.DYNAMIC_SCOPE;
            case SUBSTITUTION -> Style.SUBSTITUTION;
        };
        return new Calculus(language, language.isImperative() ? Style.BIG_STEP : functional);
    }

    /** The one that concludes such judgments. Only the scope cannot be seen in a judgment. */
    public static Calculus of(Language language, Relation relation, boolean dynamicScope) {
        return switch (relation) {
            case STEP -> new Calculus(language, Style.SMALL_STEP);
            case TYPING -> new Calculus(language, Style.TYPES);
            case SUBSTITUTION -> new Calculus(language, Style.SUBSTITUTION);
            case ENVIRONMENT -> new Calculus(language, dynamicScope ? Style.DYNAMIC_SCOPE : Style.STATIC_SCOPE);
            default -> bigStep(language, FunRules.Binding.usualFor(language));
        };
    }

    /** The judgment that it makes about a whole program, or a command. */
    public Relation relation() {
        return switch (style) {
            case BIG_STEP -> Relation.COMMAND;
            case STATIC_SCOPE, DYNAMIC_SCOPE -> Relation.ENVIRONMENT;
            case SUBSTITUTION -> Relation.SUBSTITUTION;
            case SMALL_STEP -> Relation.STEP;
            case TYPES -> Relation.TYPING;
        };
    }

    public boolean has(Relation relation) {
        return relation == relation()
                || relation.isSideCondition()
                || (relation == Relation.EXPRESSION && language.isImperative())
                || (relation == Relation.PROGRAM && style == Style.BIG_STEP);
    }

    /**
     * Whether a derivation may leave out such a side condition. The imperative courses write theirs beside the rule, not
     * among its premises.
     */
    public boolean mayOmit(Relation relation) {
        return relation.isLookUp()
                || (relation.isSideCondition() && (language.isImperative() || style == Style.SMALL_STEP));
    }

    /** Whether the course's own derivations show such a premise. */
    public boolean writes(Relation relation) {
        return !mayOmit(relation)
                || (relation == Relation.BOUND
                        && (language == Language.MICROCAML || (language == Language.LAMBDA && style == Style.TYPES)));
    }

    public boolean isValue(Phrase phrase) {
        if (phrase instanceof Node node) {
            return relation() == Relation.ENVIRONMENT
                    ? node.is(Form.CLOSURE) || node.is(Form.RECURSIVE_CLOSURE)
                    : node.is(Form.FUN) || (node.is(Form.LETFUN) && node.part(0).equals(node.part(3)));
        }
        return phrase instanceof Phrase.Int
                || phrase instanceof Phrase.Truth
                || (phrase instanceof Phrase.Name && language == Language.LAMBDA);
    }

    /** Whether a run that gets here has its result. */
    public boolean isFinal(Phrase configuration) {
        return (configuration instanceof Node node && node.is(Form.CONFIGURATION))
                ? node.part(0).is(Form.SKIP)
                : isValue(configuration);
    }

    /** For a sentence: "SIMP's small-step rules". */
    public String title() {
        return language.title() + "'s "
                + switch (style) {
                    case BIG_STEP -> "big-step rules";
                    case STATIC_SCOPE -> "rules with environments";
                    case DYNAMIC_SCOPE -> "rules for dynamic scope";
                    case SUBSTITUTION -> "rules by substitution";
                    case SMALL_STEP -> "small-step rules";
                    case TYPES -> "typing rules";
                };
    }
}
