package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import mini.syntax.parse.ParameterParser.Parameter;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Remedies;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;
import mini.syntax.tree.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Programs of the functional languages. */
final class TermParser extends OperatorParser<Term> {
    /** A {@code let} or {@code letfun} up to its {@code in}. */
    private record Definition(
            Token keyword,
            Name name,
            boolean recursive,
            Optional<Type> type,
            Term value,
            @Nullable Span suspectGap) {}

    private final TypeParser types;
    private final ParameterParser binders;

    /** Where a {@code let} or an unindented line was read as an argument: a missing {@code in} belongs there. */
    private @Nullable Span suspectGap;

    /** The keyword of the innermost definition whose value is being read. */
    private @Nullable Token defining;

    TermParser(Cursor cursor) {
        super(cursor);
        this.types = new TypeParser(cursor);
        this.binders = new ParameterParser(cursor);
    }

    Program.Functional program() {
        Term body = cursor.language == Language.MICROCAML ? phrases() : expression();
        while (!cursor.at(END)) {
            Token token = cursor.peek();
            Diagnostic error = cursor.expected("an operator or the end of the program");
            boolean isTerminator = token.is(SEMICOLON) && cursor.peek(1).is(END);
            cursor.report(
                    isTerminator
                            ? error.withHint("remove the `;`").withFix(token.span(), "")
                            : error.withHint(hintFor(token)));
            cursor.skip();
            if (continuesOperand(cursor.peek())) {
                expression();
            }
        }
        return new Program.Functional(body);
    }

    private static Optional<String> hintFor(Token unexpected) {
        return Optional.ofNullable(
                switch (unexpected.kind()) {
                    case RIGHT_PAREN -> "this `)` closes nothing: remove it, or add the missing `(`";
                    case IN -> "this `in` has no `let`";
                    case THEN, ELSE -> "this " + unexpected.describe() + " has no `if`";
                    case SEMICOLON -> "a program is one expression: chain definitions with `let … in`";
                    case DOUBLE_SEMICOLON ->
                        "`;;` ends a phrase in Micro-OCaml only: " + Remedies.choose(Language.MICROCAML);
                    case ASSIGN -> "there is no assignment: write `let x = … in …`";
                    case ARROW, FAT_ARROW -> "a function is written `fun x => …`";
                    default -> null;
                });
    }

    /** Micro-OCaml's top level. {@code let x = e;; rest} is {@code let x = e in rest}. */
    private Term phrases() {
        cursor.descend();
        Token first = cursor.peek();
        if (!cursor.at(LET) && !cursor.at(LETFUN)) {
            return afterPhrase(first, expression());
        }
        Definition definition = definition();
        if (cursor.at(DOUBLE_SEMICOLON) && !cursor.peek(1).is(END)) {
            cursor.next();
            return define(definition, phrases());
        }
        if (cursor.accept(DOUBLE_SEMICOLON)) {
            return define(
                    definition,
                    new Term.Var(definition.name().text(), definition.name().span()));
        }
        return afterPhrase(first, finishLet(definition));
    }

    private Term afterPhrase(Token first, Term value) {
        if (!cursor.accept(DOUBLE_SEMICOLON) || cursor.at(END)) {
            return value;
        }
        Term rest = phrases();
        Span nowhere = new Span(first.span().start(), first.span().start());
        return new Term.Let(new Name("_", nowhere), value, rest, cursor.spanFrom(first));
    }

    @Override
    Term operand() {
        Token first = cursor.peek();
        Term term = atom();
        int arguments = 0;
        while (continuesOperand(cursor.peek())) {
            if (suspectGap == null && (cursor.at(LET) || cursor.at(LETFUN) || leavesDefinition())) {
                suspectGap = cursor.gap();
            }
            if (cursor.language == Language.EXP) {
                cursor.strictness.refuse(cursor.peek().span(), "application", "put an operator between the operands");
            }
            Term argument = cursor.at(NOT) || cursor.at(EQ0) ? expression(Precedence.NEGATION) : atom();
            term = new Term.Apply(term, argument, cursor.spanFrom(first));
            cursor.descend();
            arguments++;
        }
        cursor.ascend(arguments);
        return term;
    }

    private boolean leavesDefinition() {
        return defining != null
                && cursor.startsLine()
                && cursor.source.column(cursor.peek().span().start())
                        <= cursor.source.column(defining.span().start());
    }

    @Override
    boolean continuesOperand(Token token) {
        return switch (token.kind()) {
            case NUMBER, NAME, TRUE, FALSE, LEFT_PAREN, FUN, LAMBDA, LET, LETFUN, IF, NOT, EQ0 -> true;
            default -> false;
        };
    }

    private Term atom() {
        Token token = cursor.peek();
        return switch (token.kind()) {
            case NUMBER -> new Term.Num(numeral(cursor.next()), token.span());
            case TRUE, FALSE -> new Term.Bool(cursor.next().is(TRUE), token.span());
            case NAME -> new Term.Var(cursor.next().text(), token.span());
            case LEFT_PAREN -> group();
            case FUN, LAMBDA -> function();
            case LET, LETFUN -> finishLet(definition());
            case IF -> conditional();
            default -> {
                reportMissingOperand();
                yield new Term.Var("?", token.span());
            }
        };
    }

    private Term group() {
        Token opener = cursor.next();
        Term inner = expression();
        if (cursor.at(COMMA)) {
            cursor.recover(
                    RIGHT_PAREN, cursor.expected("`)`").withHint("there are no tuples: write `f(a, b)` as `f a b`"));
        } else {
            cursor.close(opener);
        }
        return inner;
    }

    private Term conditional() {
        Token first = cursor.next();
        Term condition = expression();
        if (cursor.at(ELSE)) {
            cursor.report(cursor.expected("`then` after the condition")
                    .withHint("write `if … then … else …`, with the condition first"));
        } else {
            cursor.expect(THEN, "after the condition");
        }
        Term thenBranch = expression();
        if (!cursor.accept(ELSE)) {
            cursor.report(cursor.expected("`else`")
                    .withNote(first.span(), "for this `if`")
                    .withHint("`if` gives a value either way, so `else` is required"));
            return thenBranch;
        }
        Term elseBranch = expression();
        return new Term.If(condition, thenBranch, elseBranch, cursor.spanFrom(first));
    }

    private Term function() {
        Token first = cursor.next();
        List<Parameter> parameters = binders.row();
        if (parameters.isEmpty()) {
            parameters.add(new Parameter(cursor.name("a parameter after " + first.describe()), Optional.empty()));
        } else if (parameters.size() > 1) {
            binders.refuseCurrying(parameters.get(1));
        }
        if (parameters.getLast().type().isEmpty() && types.startsAnnotation() && cursor.accept(COLON)) {
            parameters.add(new Parameter(parameters.removeLast().name(), Optional.of(types.parameterType())));
        }
        if (!cursor.accept(FAT_ARROW) && !cursor.accept(ARROW) && !cursor.accept(DOT)) {
            String arrow = cursor.language == Language.MINIFUN ? "=>" : "->";
            Diagnostic error = cursor.expected("`" + arrow + "` after the parameter");
            String hint = "a function is written `fun x " + arrow + " …`";
            if (cursor.at(EQUAL) || cursor.at(COLON)) {
                cursor.replace(error, hint, arrow);
            } else {
                cursor.report(error.withHint(hint));
            }
        }
        Term.Fun function = curry(parameters);
        return new Term.Fun(function.parameter(), function.parameterType(), function.body(), cursor.spanFrom(first));
    }

    /** Reads the body of a function. Each nested function's span starts at its parameter. */
    private Term.Fun curry(List<Parameter> parameters) {
        parameters.forEach(_ -> cursor.descend());
        Term term = expression();
        cursor.ascend(parameters.size());
        for (Parameter parameter : parameters.reversed()) {
            int start = parameter.name().span().start();
            Span span = new Span(start, Math.max(start, cursor.gap().end()));
            term = new Term.Fun(parameter.name(), parameter.type(), term, span);
        }
        return (Term.Fun) term;
    }

    private Definition definition() {
        Token keyword = cursor.next();
        boolean recursive = keyword.is(LETFUN) || acceptRec();
        Name name = cursor.name("a name after " + keyword.describe());
        List<Parameter> parameters = binders.row();
        int allowed = recursive ? 1 : 0;
        if (parameters.size() > allowed) {
            binders.refuseCurrying(parameters.get(allowed));
        }
        Optional<Type> type = Optional.empty();
        if (cursor.at(COLON)) {
            Token colon = cursor.next();
            if (!recursive) {
                cursor.error(
                        colon.span(),
                        "`let` takes no type annotation",
                        "annotate a parameter, as in `fun x : int => …`");
            }
            type = Optional.of(types.type());
        }
        if (cursor.at(ASSIGN) || cursor.at(FAT_ARROW) || cursor.at(DOUBLE_EQUAL)) {
            cursor.replace(cursor.expected("`=`"), "a definition is written with `=`", "=");
        } else {
            cursor.expect(EQUAL, "in the definition of `" + name.text() + "`");
        }
        Span outerGap = suspectGap;
        Token outer = defining;
        suspectGap = null;
        defining = keyword;
        Term value = parameters.isEmpty() ? expression() : curry(parameters);
        Span gap = suspectGap;
        suspectGap = outerGap;
        defining = outer;
        if (recursive && parameters.isEmpty()) {
            if (!(value instanceof Term.Fun)) {
                cursor.error(
                        name.span(),
                        "only a function can be recursive",
                        "give `" + name.text() + "` a parameter, or use `let`");
            }
            cursor.strictness.refuse(name.span(), "`letfun` without a parameter", "write `letfun f x = …`");
        }
        return new Definition(keyword, name, recursive, type, value, gap);
    }

    private boolean acceptRec() {
        if (!cursor.peek().isWord("rec") || !cursor.peek(1).is(NAME)) {
            return false;
        }
        Span span = cursor.next().span();
        if (cursor.language == Language.MICROCAML) {
            cursor.strictness.refuse(span, "`let rec`", "pass the function to itself as an argument");
        } else {
            cursor.report(Diagnostic.syntax(span, cursor.language.title() + " has no `let rec`")
                    .withHint("write `letfun`, or " + Remedies.choose(Language.MICROCAML))
                    .withFix(cursor.spanFrom(cursor.peek(-2)), "letfun"));
        }
        return true;
    }

    private Term finishLet(Definition definition) {
        if (cursor.accept(IN)) {
            return define(definition, expression());
        }
        MissingIn.report(cursor, definition.keyword(), definition.name(), definition.suspectGap());
        boolean bodyFollows =
                definition.suspectGap() == null && (cursor.accept(SEMICOLON) || cursor.accept(DOUBLE_SEMICOLON));
        return bodyFollows && !cursor.at(END) ? expression() : definition.value();
    }

    private Term define(Definition definition, Term body) {
        Span span = cursor.spanFrom(definition.keyword());
        return definition.recursive() && definition.value() instanceof Term.Fun function
                ? new Term.LetFun(definition.name(), definition.type(), function, body, span)
                : new Term.Let(definition.name(), definition.value(), body, span);
    }

    @Override
    Term number(BigInteger value, Span span) {
        return new Term.Num(value, span);
    }

    @Override
    Term unary(UnaryOperator operator, Term operand, Span span) {
        return new Term.Unary(operator, operand, span);
    }

    @Override
    Term binary(BinaryOperator operator, Term left, Term right, Span span) {
        return new Term.Binary(operator, left, right, span);
    }
}
