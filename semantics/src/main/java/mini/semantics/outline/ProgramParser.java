package mini.semantics.outline;

import static java.util.Map.entry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Sort;
import mini.syntax.parse.Precedence;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Numerals;
import mini.syntax.tree.BinaryOperator;

/** The grammars of programs, with holes, names and metavariables wherever a phrase may stand. */
final class ProgramParser {
    private static final Map<String, BinaryOperator> OPERATORS = Map.ofEntries(
            entry("+", BinaryOperator.ADD),
            entry("-", BinaryOperator.SUBTRACT),
            entry("*", BinaryOperator.MULTIPLY),
            entry("/", BinaryOperator.DIVIDE),
            entry("%", BinaryOperator.REMAINDER),
            entry("<", BinaryOperator.LESS),
            entry("≤", BinaryOperator.LESS_EQUAL),
            entry(">", BinaryOperator.GREATER),
            entry("≥", BinaryOperator.GREATER_EQUAL),
            entry("=", BinaryOperator.EQUAL),
            entry("≠", BinaryOperator.NOT_EQUAL),
            entry("and", BinaryOperator.AND),
            entry("or", BinaryOperator.OR),
            entry("∧", BinaryOperator.AND_THEN),
            entry("∨", BinaryOperator.OR_ELSE));

    private ProgramParser() {}

    static boolean startsProgram(Cursor in) {
        return (in.at("def") && in.peek(1).is("main"))
                || in.words.standsFor(in.peek(), Sort.PROGRAM, ProgramParser::startsProgram);
    }

    static Phrase program(Cursor in) {
        if (!in.accept("def")) {
            Token name = in.next();
            return in.words
                    .meaning(name, Sort.PROGRAM, false, ProgramParser::program)
                    .orElseThrow();
        }
        List.of("main", "with", "input").forEach(in::expect);
        Phrase input = name(in);
        in.expect("output");
        Phrase output = name(in);
        in.expect("as");
        return Node.of(Form.PROGRAM, input, output, command(in));
    }

    static boolean startsCommand(Cursor in) {
        int first = in.pastParentheses(0);
        Token token = in.peek(first);
        return token.is("skip")
                || token.is("if")
                || token.is("while")
                || in.peek(first + 1).is(":=")
                || in.peek(first + 1).is(";")
                || in.words.standsFor(token, Sort.COMMAND, ProgramParser::startsCommand);
    }

    static Phrase command(Cursor in) {
        Phrase first = singleCommand(in);
        boolean more = in.accept(";") && (in.peek().isWord() || in.at("(") || in.at("?")) && !in.at("else");
        return more ? Node.of(Form.SEQUENCE, first, command(in)) : first;
    }

    private static Phrase singleCommand(Cursor in) {
        if (in.peek(1).is(":=")) {
            Phrase target = name(in);
            in.next();
            return Node.of(Form.ASSIGN, target, expression(in));
        } else if (in.accept("?")) {
            return Phrase.Meta.HOLE;
        } else if (in.accept("skip")) {
            return Node.of(Form.SKIP);
        } else if (in.accept("if")) {
            Phrase condition = expression(in);
            in.expect("then");
            Phrase yes = command(in);
            in.expect("else");
            return Node.of(Form.BRANCH, condition, yes, singleCommand(in));
        } else if (in.accept("while")) {
            Phrase condition = expression(in);
            in.expect("do");
            return Node.of(Form.WHILE, condition, singleCommand(in));
        } else if (in.accept("(")) {
            Phrase inner = command(in);
            in.expect(")");
            return inner;
        } else if (!in.words.isName(in.peek())) {
            throw in.expected("a command");
        }
        Token name = in.next();
        return in.words
                .meaning(name, Sort.COMMAND, false, ProgramParser::command)
                .orElseThrow(() -> DataParser.undefined(name, "a command"));
    }

    /** A variable where it is bound or assigned. */
    static Phrase name(Cursor in) {
        if (!in.words.isName(in.peek())) {
            throw in.expected("a variable");
        }
        return name(in.next(), in);
    }

    static Phrase name(Token token, Cursor in) {
        return in.words.inRules()
                ? in.words.meaning(token, Sort.NAME, false, ProgramParser::name).orElseThrow()
                : new Phrase.Name(token.text());
    }

    /** An imperative expression, a term or a value. */
    static Phrase expression(Cursor in) {
        return expression(in, Precedence.LOOSEST);
    }

    private static Phrase expression(Cursor in, int loosest) {
        Cancellation.poll();
        Phrase left = prefixed(in);
        for (Optional<Phrase> ahead = operator(in); ahead.isPresent(); ahead = operator(in)) {
            int level = ahead.get() instanceof Phrase.Operator(BinaryOperator operator)
                    ? Precedence.of(operator, in.language)
                    : Precedence.SUM;
            if (level < loosest) {
                break;
            }
            in.next();
            left = Node.of(Form.BINARY, ahead.get(), left, expression(in, level + 1));
        }
        return left;
    }

    private static Optional<Phrase> operator(Cursor in) {
        Token token = in.peek();
        if (in.words.isMeta(token, Sort.OPERATOR)) {
            return in.words.meta(token).map(Phrase.class::cast);
        }
        boolean closesConfiguration = token.is(">")
                && (in.peek(1).isArrow() || in.peek(1).is("→*") || in.peek(1).kind() == Token.Kind.END)
                && in.language.isImperative();
        return closesConfiguration || !in.at(token.text())
                ? Optional.empty()
                : Optional.ofNullable(OPERATORS.get(token.text())).map(Phrase.Operator::new);
    }

    private static Phrase prefixed(Cursor in) {
        if (in.accept("not", "¬")) {
            return Node.of(Form.NOT, expression(in, Precedence.NEGATION));
        } else if (!in.words.isName(in.peek()) && in.accept("eq0", "equals0")) {
            return Node.of(Form.IS_ZERO, expression(in, Precedence.NEGATION));
        } else if (in.accept("-")) {
            return in.peek().kind() == Token.Kind.NUMBER && !isArgument(in, 1)
                    ? new Phrase.Int(number(in).negate())
                    : Node.of(Form.NEGATE, expression(in, Precedence.PREFIX));
        }
        Phrase term = atom(in);
        while (isArgument(in, 0)) {
            boolean prefix = !in.words.isName(in.peek()) && (in.at("not") || in.at("¬") || in.at("eq0"));
            term = Node.of(Form.APPLY, term, prefix ? prefixed(in) : atom(in));
        }
        return term;
    }

    private static boolean isArgument(Cursor in, int ahead) {
        Token token = in.peek(ahead);
        return !in.language.isImperative()
                && (in.words.isName(token)
                        ? !in.words.isMeta(token, Sort.OPERATOR)
                        : token.kind() == Token.Kind.NUMBER
                                || List.of(
                                                "(", "?", "λ", "¬", "true", "false", "fun", "let", "letfun", "if",
                                                "not", "eq0")
                                        .contains(token.text()));
    }

    private static BigInteger number(Cursor in) {
        return Numerals.parseDigits(in.next().text(), 10);
    }

    private static Phrase atom(Cursor in) {
        Phrase atom = plainAtom(in);
        while (!in.language.isImperative() && startsSubstitution(in, "{", "/")) {
            List<Phrase> parts = new ArrayList<>(List.of(atom));
            do {
                parts.add(plainAtom(in));
                in.expect("/");
                parts.add(name(in));
            } while (in.accept(","));
            in.expect("}");
            atom = new Node(Form.SUBSTITUTE, parts);
        }
        return atom;
    }

    /** Only a rule has them. A derivation shows what they give. */
    private static boolean startsSubstitution(Cursor in, String opener, String separator) {
        if (!in.words.inRules() && in.at(opener) && in.find(1, token -> token.is(separator)) >= 0) {
            throw new Unreadable(in.peek().span(), "carry out this substitution, and write the term that it gives");
        }
        return in.words.inRules() && in.accept(opener);
    }

    private static Phrase plainAtom(Cursor in) {
        Token token = in.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return new Phrase.Int(number(in));
        } else if (in.accept("true", "false")) {
            return new Phrase.Truth(token.is("true"));
        } else if (in.accept("?")) {
            return Phrase.Meta.HOLE;
        } else if (in.words.isMeta(token, Sort.TABLE)) {
            return DataParser.lookUp(in);
        } else if (in.peek(1).is("(") && in.words.isName(token) && DataParser.startsTable(in)) {
            throw new Unreadable(token.span(), "write the value that this look-up gives");
        } else if (in.words.isName(token)) {
            in.next();
            return in.words.isVariable(token)
                    ? new Phrase.Name(token.text())
                    : in.words
                            .meaning(token, Sort.TERM, in.typed, ProgramParser::expression)
                            .orElseGet(() -> new Phrase.Name(token.text()));
        } else if (in.at("(") && !in.language.isImperative() && in.find(1, next -> next.is(",")) >= 0) {
            return DataParser.closure(in);
        } else if (in.accept("(")) {
            Phrase inner = expression(in);
            in.expect(")");
            return inner;
        } else if (in.language.isImperative()) {
            throw in.expected("an expression");
        }
        return functionalAtom(in);
    }

    private static Phrase functionalAtom(Cursor in) {
        if (in.accept("fun", "λ")) {
            return function(in);
        } else if (in.at("let") || in.at("letfun")) {
            return definition(in);
        } else if (in.accept("if")) {
            Phrase condition = expression(in);
            in.expect("then");
            Phrase yes = expression(in);
            in.expect("else");
            return Node.of(Form.IF, condition, yes, expression(in));
        } else if (startsSubstitution(in, "[", "↦")) {
            List<Phrase> parts = new ArrayList<>();
            do {
                Phrase variable = name(in);
                in.expect("↦");
                parts.addAll(List.of(expression(in), variable));
            } while (in.accept(","));
            in.expect("]");
            parts.addFirst(atom(in));
            return new Node(Form.SUBSTITUTE, parts);
        }
        throw in.expected("an expression");
    }

    private static Phrase function(Cursor in) {
        List<Node> parameters = parameters(in);
        if (parameters.isEmpty()) {
            throw in.expected("a parameter");
        } else if (in.at(":")) {
            parameters.add(parameters.removeLast().with(1, annotation(in)));
        }
        in.expect("→", "⇒", ".");
        return curry(parameters, expression(in));
    }

    /** Each as a function that lacks its body. */
    private static List<Node> parameters(Cursor in) {
        List<Node> parameters = new ArrayList<>();
        while (in.words.isName(in.peek()) || in.at("(")) {
            boolean grouped = in.accept("(");
            parameters.add(Node.of(Form.FUN, name(in), grouped ? annotation(in) : Node.NOTHING, Node.NOTHING));
            if (grouped) {
                in.expect(")");
            }
        }
        return parameters;
    }

    private static Phrase curry(List<Node> parameters, Phrase body) {
        Phrase term = body;
        for (int i = parameters.size() - 1; i >= 0; i--) {
            term = parameters.get(i).with(2, term);
        }
        return term;
    }

    private static Phrase annotation(Cursor in) {
        Phrase type = in.accept(":") ? DataParser.annotation(in) : Node.NOTHING;
        return in.typed ? type : Node.NOTHING;
    }

    private static Phrase definition(Cursor in) {
        Token keyword = in.next();
        boolean recursive = keyword.is("letfun") || (in.words.isName(in.peek(1)) && in.accept("rec"));
        Phrase name = name(in);
        List<Node> parameters = parameters(in);
        Phrase type = recursive ? annotation(in) : Node.NOTHING;
        in.expect("=");
        Phrase value = curry(parameters, expression(in));
        if (recursive && !value.is(Form.FUN)) {
            throw new Unreadable(keyword.span(), "only a function can be recursive");
        }
        in.expect("in");
        return recursive
                ? Node.of(Form.LETFUN, name, type, value, expression(in))
                : Node.of(Form.LET, name, value, expression(in));
    }
}
