package mini.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mini.syntax.parse.Trees;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;
import mini.syntax.tree.UnaryOperator;

/** The samples that are one cut smaller. Many are ill formed, and the examiner refuses those. */
public final class Shrinker {
    private Shrinker() {}

    public static List<Sample> of(Sample sample) {
        Stream<Program> programs = switch (sample.program()) {
            case Program.Functional(Term body) -> terms(body).map(Program.Functional::new);
            case Program.Imperative it ->
                join(commands(it.body()), expressionsAlone(it))
                        .map(body -> new Program.Imperative(it.header(), Optional.empty(), body, Optional.empty()));
        };
        return Stream.concat(
                        programs.map(program -> new Sample(program, sample.input())),
                        numbers(sample.input()).map(input -> new Sample(sample.program(), input)))
                .toList();
    }

    /** Each compound expression in the smallest program that shows its value. One such cut saves dozens of others. */
    private static Stream<Command> expressionsAlone(Program.Imperative program) {
        boolean isCurly = program.header().isEmpty();
        return Trees.commands(program.body()).stream()
                .flatMap(command -> Trees.ownExpressions(command).stream())
                .flatMap(expr -> Trees.subexpressions(expr).stream())
                .filter(expr -> expr instanceof Expr.Binary || expr instanceof Expr.Unary)
                .flatMap(expr -> Stream.<Expr>of(isCurly ? new Expr.Num(1) : new Expr.Var("x"), new Expr.Num(-1))
                        .map(leaf -> withVariablesAs(leaf, expr)))
                .map(expr -> {
                    if (isCurly) {
                        return new Command.Sequence(
                                new Command.Assign("y", expr),
                                new Command.Print(List.of(new Expr.Var("y")), Span.NONE));
                    }
                    return Trees.isCondition(expr)
                            ? new Command.If(
                                    expr,
                                    new Command.Assign("y", new Expr.Num(1)),
                                    new Command.Assign("y", new Expr.Num(0)))
                            : new Command.Assign("y", expr);
                });
    }

    private static Expr withVariablesAs(Expr leaf, Expr expr) {
        return switch (expr) {
            case Expr.Var _ -> leaf;
            case Expr.Unary it -> new Expr.Unary(it.operator(), withVariablesAs(leaf, it.operand()));
            case Expr.Binary it ->
                new Expr.Binary(it.operator(), withVariablesAs(leaf, it.left()), withVariablesAs(leaf, it.right()));
            case Expr.Num _, Expr.Bool _, Expr.Rand _ -> expr;
        };
    }

    private static Stream<BigInteger> numbers(BigInteger number) {
        return Stream.of(BigInteger.ZERO, BigInteger.ONE, number.divide(BigInteger.TWO))
                .filter(smaller -> smaller.compareTo(number.abs()) < 0 && !smaller.equals(number))
                .distinct();
    }

    @SafeVarargs
    private static <T> Stream<T> join(Stream<? extends T>... streams) {
        List<T> all = new ArrayList<>();
        for (Stream<? extends T> stream : streams) {
            stream.forEach(all::add);
        }
        return all.stream();
    }

    private static Stream<Command> commands(Command command) {
        return switch (command) {
            case Command.Sequence(List<Command> parts, var _) ->
                IntStream.range(0, parts.size())
                        .boxed()
                        .flatMap(i -> join(
                                Stream.of(replace(parts, i, List.of())),
                                commands(parts.get(i)).map(part -> replace(parts, i, List.of(part)))));
            case Command.If(Expr b, Command yes, Command no, var _) ->
                join(
                        Stream.of(yes, no),
                        exprs(b).map(it -> new Command.If(it, yes, no)),
                        commands(yes).map(it -> new Command.If(b, it, no)),
                        commands(no).map(it -> new Command.If(b, yes, it)));
            case Command.While loop ->
                join(
                        Stream.of(loop.body()),
                        exprs(loop.condition()).map(it -> new Command.While(it, loop.body())),
                        commands(loop.body()).map(it -> new Command.While(loop.condition(), it)));
            case Command.Assign(Name x, Expr a, var _) ->
                join(Stream.of(new Command.Skip()), exprs(a).map(it -> new Command.Assign(x.text(), it)));
            case Command.Print(List<Expr.Var> names, var _)
            when names.size() > 1 -> names.stream().map(name -> new Command.Print(List.of(name), Span.NONE));
            default -> Stream.empty();
        };
    }

    private static Command replace(List<Command> parts, int index, List<Command> replacement) {
        List<Command> changed = new ArrayList<>(parts);
        changed.remove(index);
        changed.addAll(index, replacement);
        return changed.size() == 1 ? changed.getFirst() : new Command.Sequence(changed, Span.NONE);
    }

    private static Stream<Expr> exprs(Expr expr) {
        Stream<Expr> leaves = Trees.isCondition(expr)
                ? Stream.of(new Expr.Bool(true), new Expr.Bool(false))
                : Stream.of(new Expr.Num(0), new Expr.Num(1));
        return switch (expr) {
            case Expr.Num number -> numbers(number.value()).map(it -> new Expr.Num(it, Span.NONE));
            case Expr.Bool _ -> Stream.empty();
            case Expr.Var _, Expr.Rand _ -> leaves;
            case Expr.Unary(UnaryOperator operator, Expr operand, var _) ->
                join(leaves, Stream.of(operand), exprs(operand).map(it -> new Expr.Unary(operator, it)));
            case Expr.Binary(BinaryOperator operator, Expr left, Expr right, var _) ->
                join(
                        leaves,
                        Stream.of(left, right).filter(it -> Trees.isCondition(it) == Trees.isCondition(expr)),
                        exprs(left).map(it -> new Expr.Binary(operator, it, right)),
                        exprs(right).map(it -> new Expr.Binary(operator, left, it)));
        };
    }

    private static Stream<Term> terms(Term term) {
        Stream<Term> leaves = Stream.of(new Term.Num(0), new Term.Num(1), new Term.Bool(true), new Term.Bool(false));
        return switch (term) {
            case Term.Num number -> numbers(number.value()).map(it -> new Term.Num(it, Span.NONE));
            case Term.Bool _ -> Stream.empty();
            case Term.Var _ -> leaves;
            case Term.Fun function -> functions(function).map(Term.class::cast);
            case Term.Unary(UnaryOperator operator, Term a, var _) ->
                join(leaves, Stream.of(a), terms(a).map(it -> new Term.Unary(operator, it)));
            case Term.Binary(BinaryOperator operator, Term a, Term b, var _) ->
                join(
                        leaves,
                        Stream.of(a, b),
                        terms(a).map(it -> new Term.Binary(operator, it, b)),
                        terms(b).map(it -> new Term.Binary(operator, a, it)));
            case Term.If(Term b, Term yes, Term no, var _) ->
                join(
                        Stream.of(yes, no),
                        terms(b).map(it -> new Term.If(it, yes, no)),
                        terms(yes).map(it -> new Term.If(b, it, no)),
                        terms(no).map(it -> new Term.If(b, yes, it)));
            case Term.Apply(Term f, Term a, var _) ->
                join(
                        leaves,
                        Stream.of(a, f instanceof Term.Fun function ? function.body() : f),
                        terms(f).map(it -> new Term.Apply(it, a)),
                        terms(a).map(it -> new Term.Apply(f, it)));
            case Term.Let(Name x, Term value, Term body, var _) ->
                join(
                        leaves,
                        Stream.of(value, body),
                        terms(value).map(it -> new Term.Let(x.text(), it, body)),
                        terms(body).map(it -> new Term.Let(x.text(), value, it)));
            case Term.LetFun(Name f, Optional<Type> type, Term.Fun function, Term body, Span span) ->
                join(
                        leaves,
                        Stream.of(body),
                        functions(function).map(it -> new Term.LetFun(f, type, it, body, span)),
                        terms(body).map(it -> new Term.LetFun(f, type, function, it, span)));
        };
    }

    private static Stream<Term.Fun> functions(Term.Fun function) {
        return terms(function.body())
                .map(body -> new Term.Fun(function.parameter(), function.parameterType(), body, Span.NONE));
    }
}
