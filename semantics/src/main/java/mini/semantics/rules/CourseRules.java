package mini.semantics.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.semantics.bigstep.RuleNames;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Letters;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Sort;
import mini.semantics.outline.Heading;
import mini.syntax.text.SourceText;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/** Puts together each course's rules. A course that borrows another's gets them in its own letters and names. */
public final class CourseRules {
    private static final String ANY_OPERATOR = "OP";
    private static final Map<Calculus, RuleSet> READ = new HashMap<>();

    private CourseRules() {}

    public static synchronized RuleSet of(Calculus calculus) {
        return READ.computeIfAbsent(calculus, CourseRules::assemble);
    }

    private static RuleSet assemble(Calculus calculus) {
        Language language = calculus.language();
        List<Rule> rules = new ArrayList<>();
        for (String text : texts(calculus)) {
            RuleFile file = parse(text);
            List<Rule> earlier = List.copyOf(rules);
            for (Rule rule : file.rules()) {
                if (calculus.has(rule.conclusion().relation()) && isInGrammar(rule, language)) {
                    rules.addAll(adopted(rule, file.language(), language, language.isImperative() ? earlier : rules));
                }
            }
        }
        RuleSet set = new RuleSet(calculus, List.copyOf(rules));
        if (calculus.style() == Calculus.Style.DYNAMIC_SCOPE) {
            set = parse(language == Language.MINIFUN ? MiniFunRules.DYNAMIC_SCOPE : MicroCamlRules.DYNAMIC_SCOPE)
                    .applyTo(set);
        }
        return new RuleSet(
                calculus,
                set.rules().stream().map(rule -> inOwnWords(rule, language)).toList());
    }

    private static RuleFile parse(String text) {
        return RuleFile.parse(new SourceText("rules", text), Heading.NONE);
    }

    private static List<String> texts(Calculus calculus) {
        Language language = calculus.language();
        boolean isSimp = language == Language.SIMP;
        boolean isMiniFun = language == Language.MINIFUN;
        if (language.isImperative()) {
            String commands = isSimp ? ImperativeRules.SIMP_COMMANDS : ImperativeRules.MINIIMP_COMMANDS;
            return List.of(
                    isSimp ? ImperativeRules.SIMP_EXPRESSIONS : ImperativeRules.MINIIMP_EXPRESSIONS,
                    calculus.style() == Calculus.Style.SMALL_STEP ? ImperativeRules.STEPS : commands,
                    ImperativeRules.MORE_OPERATORS);
        }
        String main = switch (calculus.style()) {
            case SMALL_STEP -> MiniFunRules.STEPS;
            case TYPES -> MiniFunRules.TYPES;
            case SUBSTITUTION -> isMiniFun ? MiniFunRules.SUBSTITUTION : MicroCamlRules.SUBSTITUTION;
            default -> isMiniFun ? MiniFunRules.ENVIRONMENTS : MicroCamlRules.ENVIRONMENTS;
        };
        return switch (language) {
            case MICROCAML -> List.of(main, MicroCamlRules.IS_ZERO);
            case LAMBDA -> List.of(MicroCamlRules.FREE_VARIABLES, main);
            default -> List.of(main);
        };
    }

    private static boolean isInGrammar(Rule rule, Language language) {
        return language == Language.MICROCAML || !rule.conclusion().subject().is(Form.IS_ZERO);
    }

    /** Only MiniFun has one name for the rules of all operators. A course's own rule for an operator comes first. */
    private static List<Rule> adopted(Rule rule, Language from, Language to, List<Rule> earlier) {
        if (to == Language.MINIFUN) {
            return List.of(rule);
        } else if (!rule.name().equals(ANY_OPERATOR)) {
            return List.of(
                    rule.map(from == Language.MINIFUN ? RuleNames.in(to, rule.name()) : rule.name(), part -> part));
        }
        Node subject = (Node) rule.conclusion().subject();
        if (!(subject.is(Form.BINARY) && subject.part(0) instanceof Phrase.Meta variable)) {
            return List.of(rule.map(operatorName(subject, to), part -> part));
        }
        List<Rule> rules = new ArrayList<>();
        for (BinaryOperator operator : BinaryOperator.values()) {
            Phrase symbol = new Phrase.Operator(operator);
            String name = operatorName(subject.with(0, symbol), to);
            boolean onConditions = subject.part(1) instanceof Phrase.Meta operand && operand.sort() == Sort.CONDITION;
            boolean givesNumber =
                    rule.conclusion().result() instanceof Phrase.Meta result && result.sort() == Sort.NUMBER;
            boolean onNumbers = givesNumber ? operator.isArithmetic() : operator.isComparison();
            boolean fits =
                    !to.isImperative() || (onConditions ? operator.isLogical() || operator.isEquality() : onNumbers);
            boolean isTaken =
                    earlier.stream().anyMatch(old -> old.isNamed(name)) && !(onConditions && operator.isEquality());
            if (fits && !isTaken && !operator.isShortCircuit()) {
                rules.add(rule.map(name, part -> Phrases.rewrite(part, it -> it.equals(variable) ? symbol : it)));
            }
        }
        return rules;
    }

    private static String operatorName(Node operation, Language language) {
        return RuleNames.in(
                language,
                operation.part(0) instanceof Phrase.Operator(BinaryOperator operator)
                        ? RuleNames.of(operator)
                        : RuleNames.of(operation.is(Form.NOT) ? UnaryOperator.NOT : UnaryOperator.NEGATE));
    }

    private static Rule inOwnWords(Rule rule, Language language) {
        String name = rule.name();
        if (language == Language.LAMBDA && (rule.isNamed("Fun") || rule.isNamed("Abs"))) {
            boolean annotated = !((Node) rule.conclusion().subject()).part(1).is(Form.NOTHING);
            name = annotated ? "Abs-Exp" : "Abs";
        }
        return rule.map(
                name,
                part -> Phrases.rewrite(
                        part, it -> it instanceof Phrase.Meta meta ? Letters.translate(meta, language) : it));
    }
}
