package mini.conform;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import mini.syntax.parse.Precedence;
import mini.syntax.print.Style;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;
import mini.syntax.tree.UnaryOperator;

/** Writes expressions in the course's grammar, with parentheses wherever the course leaves the reading open. */
final class TermWriter {
    private final Language language;
    private final boolean typed;
    private final Set<Construct> avoided;
    private final List<Construct> used;

    /** The names in scope, innermost last, each with the number of functions around its binding. */
    private record Binding(String name, String written, int functions, boolean isRecursive) {}

    private final ArrayDeque<Binding> scope = new ArrayDeque<>();
    private int functions;
    private int renamed;

    /** Writes the {@code avoided} forms in another way where there is one, and adds those it writes to {@code used}. */
    TermWriter(Language language, boolean typed, Set<Construct> avoided, List<Construct> used) {
        this.language = language;
        this.typed = typed;
        this.avoided = avoided;
        this.used = used;
    }

    /** Whether the form is to be written, which counts as a use. */
    boolean writes(Construct form) {
        if (!avoided.contains(form)) {
            used.add(form);
        }
        return !avoided.contains(form);
    }

    String using(Construct form, String text) {
        used.add(form);
        return text;
    }

    /** Not every lexer takes digits in names. */
    static String letters(String name) {
        return name.chars()
                .map(c -> Character.isDigit(c) ? c - '0' + 'a' : c)
                .mapToObj(Character::toString)
                .collect(joining());
    }

    String write(Expr expr) {
        return write(asTerm(expr));
    }

    private Term asTerm(Expr expr) {
        return switch (expr) {
            case Expr.Num number -> new Term.Num(number.value(), Span.NONE);
            case Expr.Bool bool -> new Term.Bool(bool.value());
            case Expr.Var variable -> new Term.Var(using(Construct.VARIABLE, letters(variable.name())));
            case Expr.Unary it -> new Term.Unary(it.operator(), asTerm(it.operand()));
            case Expr.Binary it -> new Term.Binary(it.operator(), asTerm(it.left()), asTerm(it.right()));
            case Expr.Rand it -> {
                if (it.low().signum() < 0) {
                    used.add(Construct.NEGATIVE_LITERAL);
                }
                yield new Term.Var(using(Construct.RAND, "rand(" + it.low() + ", " + it.high() + ")"));
            }
        };
    }

    private Term respelled(Term term) {
        return switch (term) {
            case Term.Num(BigInteger n, var _)
            when n.signum() < 0 && !writes(Construct.NEGATIVE_LITERAL) ->
                new Term.Binary(BinaryOperator.SUBTRACT, new Term.Num(0), new Term.Num(n.negate(), Span.NONE));
            case Term.Bool(boolean truth, var _)
            when !writes(truth ? Construct.TRUE : Construct.FALSE) ->
                new Term.Binary(BinaryOperator.LESS, new Term.Num(truth ? 0 : 1), new Term.Num(truth ? 1 : 0));
            default -> term;
        };
    }

    String write(Term term) {
        return switch (respelled(term)) {
            case Term.Num number -> number.value().toString();
            case Term.Bool bool -> String.valueOf(bool.value());
            case Term.Var variable -> read(variable.name());
            case Term.Unary(UnaryOperator operator, Term operand, var _) ->
                using(
                                operator == UnaryOperator.NOT ? Construct.NOT : Construct.NEGATION,
                                Style.ascii(language).symbol(operator))
                        + atom(operand);
            case Term.Binary(BinaryOperator operator, Term left, Term right, var _) ->
                leftOperand(operator, left) + " "
                        + using(formOf(operator), Style.ascii(language).symbol(operator)) + " "
                        + operand(operator, right, false);
            case Term.If it ->
                using(Construct.IF, "if ") + closed(it.condition()) + " then " + closed(it.thenBranch()) + " else "
                        + atom(it.elseBranch());
            case Term.Apply(Term function, Term argument, var _) ->
                using(
                                Construct.APPLICATION,
                                function instanceof Term.Apply && writes(Construct.CURRYING)
                                        ? write(function)
                                        : atom(function))
                        + " " + atom(argument);
            case Term.Fun function ->
                function(function, (x, body) -> "fun " + x + annotation(function.parameterType()) + " => " + body);
            case Term.Let let -> {
                String value = write(let.value());
                yield binding(
                        let.name(),
                        false,
                        x -> using(Construct.LET, "let ") + x + " = " + value + " in " + write(let.body()));
            }
            case Term.LetFun let ->
                binding(
                        let.name(),
                        true,
                        f -> using(Construct.LETFUN, "letfun ") + f + " "
                                + function(let.function(), (x, body) -> x + annotation(let.type()) + " = " + body)
                                + " in " + write(let.body()));
        };
    }

    private static Construct formOf(BinaryOperator operator) {
        return switch (operator) {
            case ADD -> Construct.PLUS;
            case SUBTRACT -> Construct.MINUS;
            case MULTIPLY -> Construct.TIMES;
            case DIVIDE -> Construct.DIVIDE;
            case REMAINDER -> Construct.REMAINDER;
            case LESS -> Construct.LESS;
            case LESS_EQUAL, GREATER, GREATER_EQUAL -> Construct.ORDER;
            case EQUAL, NOT_EQUAL -> Construct.EQUALITY;
            case AND, AND_THEN -> Construct.AND;
            case OR, OR_ELSE, IMPLIES -> Construct.OR;
        };
    }

    /** In MiniImp a parser cannot tell from a comparison's first parenthesis whether it holds a condition or a sum. */
    private String leftOperand(BinaryOperator operator, Term left) {
        String text = operand(operator, left, true);
        boolean isUnclear = language == Language.MINIIMP && operator == BinaryOperator.LESS && text.startsWith("(");
        return isUnclear && !writes(Construct.LEADING_PARENTHESIS) ? using(Construct.PLUS, "0 + ") + text : text;
    }

    private String operand(BinaryOperator outer, Term term, boolean isLeft) {
        Term operand = respelled(term);
        if (operand instanceof Term.Apply && writes(Construct.TIGHT_APPLICATION)) {
            return write(operand);
        }
        if (!(operand instanceof Term.Binary(BinaryOperator inner, var _, var _, var _))) {
            return atom(operand);
        }
        int tighter = Precedence.of(inner, language) - Precedence.of(outer, language);
        boolean isBare;
        if (language == Language.MINIIMP && !outer.isArithmetic()) {
            // Its grammar has a sort for each, so a sum under `<` or a comparison under `and` has one reading.
            isBare = !inner.isLogical();
        } else if (language == Language.MINIFUN && outer.isLogical()) {
            isBare = false;
        } else {
            isBare = tighter > 0
                    ? writes(Construct.PRECEDENCE)
                    : tighter == 0 && isLeft && inner.isArithmetic() && writes(Construct.ASSOCIATIVITY);
        }
        return isBare ? write(operand) : atom(operand);
    }

    /** In parentheses if it would reach as far right as it can. */
    private String closed(Term term) {
        return term instanceof Term.If
                        || term instanceof Term.Let
                        || term instanceof Term.LetFun
                        || term instanceof Term.Fun
                ? atom(term)
                : write(term);
    }

    private String atom(Term term) {
        Term written = respelled(term);
        if (written instanceof Term.Var
                || written instanceof Term.Bool
                || (written instanceof Term.Num number && number.value().signum() >= 0)) {
            return write(written);
        }
        boolean isCondition = language == Language.MINIIMP
                && (written instanceof Term.Unary
                        || (written instanceof Term.Binary binary
                                && !binary.operator().isArithmetic()));
        return using(isCondition ? Construct.GROUPED_CONDITION : Construct.PARENTHESES, "(" + write(written) + ")");
    }

    private String function(Term.Fun function, BiFunction<String, String, String> spell) {
        functions++;
        String text = binding(function.parameter(), false, x -> spell.apply(x, write(function.body())));
        functions--;
        return text;
    }

    private String binding(Name name, boolean isRecursive, Function<String, String> inScope) {
        boolean mustRename = find(name.text()).isPresent() && !writes(Construct.SHADOWING);
        String written = letters(mustRename ? name.text() + "v" + renamed++ : name.text());
        scope.push(new Binding(name.text(), written, functions, isRecursive));
        String text = inScope.apply(written);
        scope.pop();
        return text;
    }

    private Optional<Binding> find(String name) {
        return scope.stream().filter(binding -> binding.name().equals(name)).findFirst();
    }

    private String read(String name) {
        return find(name)
                .map(binding -> {
                    if (binding.functions() < functions) {
                        used.add(binding.isRecursive() ? Construct.RECURSION : Construct.CLOSURE);
                    }
                    return using(Construct.VARIABLE, binding.written());
                })
                .orElse(name);
    }

    private String annotation(Optional<Type> type) {
        return type.filter(_ -> typed).map(it -> " : " + write(it)).orElse("");
    }

    private static String write(Type type) {
        return switch (type) {
            case Type.Int _ -> "int";
            case Type.Bool _ -> "bool";
            case Type.Arrow(Type parameter, Type result, var _) ->
                (parameter instanceof Type.Arrow ? "(" + write(parameter) + ")" : write(parameter)) + " -> "
                        + write(result);
        };
    }
}
