package mini.semantics.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.semantics.judgment.Binders;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Sort;
import mini.semantics.judgment.Table;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;

/**
 * Programs to test rules on, and smaller versions of them. No part of a program that is to be evaluated can go wrong, so
 * it makes no difference whether a rule evaluates an operand that it does not need.
 */
final class Samples {
    private static final int LONG_LOOP = 20;
    private static final Phrase ZERO = number(0);
    private static final Phrase ONE = number(1);

    private final Calculus calculus;
    private final Language language;
    private final boolean typed;
    private final Map<Phrase, Phrase> spellings;

    /** {@code spellings} has the operators to write in the place of others. */
    Samples(Calculus calculus, Map<Phrase, Phrase> spellings) {
        this.spellings = spellings;
        this.calculus = calculus;
        this.language = calculus.language();
        this.typed = calculus.style() == Calculus.Style.TYPES;
    }

    private static Phrase number(int value) {
        return new Phrase.Int(BigInteger.valueOf(value));
    }

    Phrase program(long seed) {
        RandomChoices random = new RandomChoices(seed, Set.of(RandomChoices.Feature.ALL_OPERATORS));
        ImpGenerator imperative = new ImpGenerator(random, Language.SIMP);
        Phrase program;
        if (language.isImperative()) {
            program = Phrases.of(imperative.program().body());
            program = random.oneIn(20) ? Node.of(Form.SEQUENCE, longLoop(), program) : program;
        } else if (language == Language.EXP) {
            program = Phrases.rewrite(
                    Phrases.of(random.oneIn(2) ? imperative.integer(3) : imperative.condition(3)),
                    part -> part instanceof Phrase.Name ? new Phrase.Int(random.number()) : part);
        } else {
            Phrase function = Phrases.of(new TermGenerator(random, random.oneIn(2)).program(), typed);
            program = Node.of(Form.APPLY, function, new Phrase.Int(random.number()));
        }
        boolean spoiled = typed && random.oneIn(2);
        return Phrases.rewrite(program, part -> varied(part, spoiled, random));
    }

    /** The generator's loops take a few turns, which a rule could write out one by one. */
    private static Phrase longLoop() {
        Phrase counter = new Phrase.Name("k");
        Phrase condition = Node.of(Form.BINARY, new Phrase.Operator(BinaryOperator.LESS), counter, number(LONG_LOOP));
        Phrase next = Node.of(Form.BINARY, new Phrase.Operator(BinaryOperator.ADD), counter, ONE);
        return Node.of(
                Form.SEQUENCE,
                Node.of(Form.ASSIGN, counter, ZERO),
                Node.of(Form.WHILE, condition, Node.of(Form.ASSIGN, counter, next)));
    }

    private Phrase varied(Phrase part, boolean spoiled, RandomChoices random) {
        if (part instanceof Node node && mayDivideByZero(node)) {
            return node.with(2, number(2 + random.below(3)));
        } else if (part instanceof Node node
                && language == Language.MICROCAML
                && isOperator(node, BinaryOperator.LESS)
                && random.oneIn(2)) {
            return Node.of(Form.IS_ZERO, node.part(1));
        } else if (spoiled && (part instanceof Phrase.Int || part instanceof Phrase.Truth) && random.oneIn(6)) {
            return part instanceof Phrase.Int ? new Phrase.Truth(true) : ONE;
        }
        return part instanceof Phrase.Operator ? spellings.getOrDefault(part, part) : part;
    }

    private static boolean isOperator(Node node, BinaryOperator operator) {
        return node.is(Form.BINARY) && node.part(0).equals(new Phrase.Operator(operator));
    }

    private static boolean mayDivideByZero(Node node) {
        return (isOperator(node, BinaryOperator.DIVIDE) || isOperator(node, BinaryOperator.REMAINDER))
                && (!(node.part(2) instanceof Phrase.Int) || node.part(2).equals(ZERO));
    }

    /** The question that the calculus asks about a program. MiniImp has a second, about a whole program. */
    Judgment goal(Phrase program, Relation relation) {
        return switch (relation) {
            case STEP ->
                Judgment.step(
                        language.isImperative() ? Node.of(Form.CONFIGURATION, program, Table.EMPTY) : program,
                        Phrase.Meta.HOLE);
            case PROGRAM ->
                new Judgment(
                        relation,
                        number(7),
                        Node.of(Form.PROGRAM, new Phrase.Name("n"), new Phrase.Name("y"), usingInput(program)),
                        Phrase.Meta.HOLE);
            case SUBSTITUTION -> new Judgment(relation, Node.NOTHING, program, Phrase.Meta.HOLE);
            default -> new Judgment(relation, Table.EMPTY, program, Phrase.Meta.HOLE);
        };
    }

    private static Phrase usingInput(Phrase command) {
        return Node.of(Form.SEQUENCE, Node.of(Form.ASSIGN, new Phrase.Name("y"), new Phrase.Name("n")), command);
    }

    /** Whether the program is of the kind that {@link #program} makes. */
    boolean isSafe(Phrase program) {
        List<Phrase> parts = new ArrayList<>();
        Phrases.walk(program, parts::add);
        if (typed) {
            return true;
        } else if (parts.stream().anyMatch(part -> part instanceof Node node && mayDivideByZero(node))) {
            return false;
        } else if (language.isImperative()) {
            return readsOnlySet(program, new HashSet<>());
        }
        ProofSearch typing =
                new ProofSearch(CourseRules.of(new Calculus(language, Calculus.Style.TYPES)), new Budget(10_000));
        return !typing.proofs(goal(program, Relation.TYPING)).isEmpty();
    }

    /** Adds to the set the variables that the command is sure to assign. */
    private static boolean readsOnlySet(Phrase command, Set<String> set) {
        Node node = (Node) command;
        return switch (node.form()) {
            case ASSIGN -> {
                boolean safe = set.containsAll(new Binders().free(node.part(1)));
                set.add(((Phrase.Name) node.part(0)).text());
                yield safe;
            }
            case SEQUENCE -> readsOnlySet(node.part(0), set) && readsOnlySet(node.part(1), set);
            case BRANCH, WHILE ->
                set.containsAll(new Binders().free(node.part(0)))
                        && node.parts().stream().skip(1).allMatch(part -> readsOnlySet(part, new HashSet<>(set)));
            default -> true;
        };
    }

    /** The phrases that are one cut smaller, the boldest cuts first. */
    List<Phrase> smaller(Phrase phrase) {
        List<Phrase> smaller = new ArrayList<>();
        if (phrase instanceof Phrase.Int(BigInteger value)) {
            List.of(0, 1, 2).stream()
                    .filter(small -> value.signum() < 0 || value.compareTo(BigInteger.valueOf(small)) > 0)
                    .forEach(small -> smaller.add(number(small)));
        } else if (phrase instanceof Phrase.Name) {
            smaller.addAll(List.of(ZERO, ONE, number(2)));
        } else if (phrase instanceof Node node && !node.is(Form.SKIP)) {
            smaller.addAll(leaves(node));
            int first = firstProgramPart(node);
            node.parts().stream()
                    .skip(first)
                    .filter(part -> sortOf(part) == sortOf(node))
                    .forEach(smaller::add);
            for (int i = first; i < node.parts().size(); i++) {
                for (Phrase part : smaller(node.part(i))) {
                    if (!node.is(Form.LETFUN) || i != 2 || part.is(Form.FUN)) {
                        smaller.add(node.with(i, part));
                    }
                }
            }
        }
        return smaller;
    }

    private List<Phrase> leaves(Node node) {
        List<Phrase> truths = List.of(new Phrase.Truth(true), new Phrase.Truth(false));
        return switch (sortOf(node)) {
            case COMMAND -> List.of(Node.of(Form.SKIP));
            case CONDITION -> truths;
            case ARITHMETIC -> List.of(ZERO, ONE);
            default -> List.of(ZERO, ONE, truths.getFirst(), truths.getLast());
        };
    }

    /** The parts before it are operators, binders and annotations. */
    private static int firstProgramPart(Node node) {
        return switch (node.form()) {
            case BINARY, LET, ASSIGN -> 1;
            case FUN, LETFUN -> 2;
            default -> 0;
        };
    }

    private Sort sortOf(Phrase phrase) {
        if (!language.isImperative()) {
            return Sort.TERM;
        }
        return Sort.COMMAND.admits(phrase, calculus)
                ? Sort.COMMAND
                : Sort.isCondition(phrase) ? Sort.CONDITION : Sort.ARITHMETIC;
    }
}
