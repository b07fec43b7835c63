package mini.semantics.outline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Letters;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Sort;
import mini.semantics.judgment.Table;

/** Memories, environments, contexts, closures and types. Each course's notation is read in every course. */
final class DataParser {
    private DataParser() {}

    static Unreadable undefined(Token name, String what) {
        return new Unreadable(
                name.span(), "expected " + what + ", but `" + name.text() + "` is not defined under `where`");
    }

    static boolean startsTable(Cursor in) {
        return in.at("{")
                || in.at("[")
                || in.at("∅")
                || isEmptyMemory(in.peek(), in)
                || in.words.standsFor(in.peek(), Sort.TABLE, DataParser::startsTable);
    }

    /** MiniImp's σ₀ and SIMP's initial state, unless the file says otherwise. */
    private static boolean isEmptyMemory(Token token, Cursor in) {
        return in.language.isImperative()
                && token.isWord()
                && List.of("s0", "sI").contains(Letters.plain(token.text()))
                && !in.words.inRules()
                && !in.words.isVariable(token)
                && in.words.definition(token).isEmpty();
    }

    static Phrase table(Cursor in) {
        Phrase table = base(in);
        while (true) {
            if (in.accept("[")) {
                table = entries(in, table, "]");
            } else if (in.accept("∪", "cup")) {
                in.expect("{");
                table = entries(in, table, "}");
            } else if (in.at(",") && in.peek(2).is(":")) {
                in.next();
                table = entry(in, table);
            } else {
                return table;
            }
        }
    }

    private static Phrase base(Cursor in) {
        Token token = in.peek();
        if (in.accept("{", "[")) {
            return entries(in, Table.EMPTY, token.is("{") ? "}" : "]");
        } else if (in.accept("∅", "Ø", "•", ".", "*")) {
            return Table.EMPTY;
        } else if (in.accept("?")) {
            return Phrase.Meta.HOLE;
        } else if (in.accept("(")) {
            Phrase inner = table(in);
            in.expect(")");
            return inner;
        } else if (!in.words.isName(token)) {
            throw in.expected(tableNoun(in));
        } else if (in.peek(1).is(":")) {
            return entry(in, Table.EMPTY);
        }
        in.next();
        return isEmptyMemory(token, in)
                ? Table.EMPTY
                : in.words
                        .meaning(token, Sort.TABLE, in.typed, DataParser::table)
                        .orElseThrow(() -> undefined(token, tableNoun(in)));
    }

    private static String tableNoun(Cursor in) {
        return in.language.isImperative() ? "a state" : in.typed ? "a context" : "an environment";
    }

    private static Phrase entries(Cursor in, Phrase base, String closer) {
        Phrase table = base;
        Set<String> seen = new HashSet<>();
        if (!in.at(closer)) {
            do {
                if (in.language.isImperative() && !seen.add(in.peek().text())) {
                    throw new Unreadable(
                            in.peek().span(), "a state gives `" + in.peek().text() + "` one value, not two");
                }
                table = entry(in, table);
            } while (in.accept(","));
        }
        in.expect(closer);
        return table;
    }

    /** {@code x ↦ v}, {@code x:v} or {@code (x, v)}. */
    private static Phrase entry(Cursor in, Phrase table) {
        boolean pair = in.accept("(");
        Phrase name = ProgramParser.name(in);
        if (pair) {
            in.expect(",");
        } else {
            in.expect("↦", ":", "→", "=");
        }
        Phrase value = in.typed ? scheme(in) : value(in);
        if (pair) {
            in.expect(")");
        }
        return table instanceof Table known && name instanceof Phrase.Name(String text)
                ? known.with(text, value)
                : Node.of(Form.EXTEND, table, name, value);
    }

    /** Where a rule has an operation in the place of a value, it means the result. */
    static Phrase value(Cursor in) {
        Phrase value = ProgramParser.expression(in);
        return in.words.inRules() && value instanceof Node node && node.form().isOperation()
                ? Node.of(Form.CALCULATE, value)
                : value;
    }

    /** {@code σ(x)}. */
    static Node lookUp(Cursor in) {
        Phrase table = table(in);
        in.expect("(");
        Phrase name = ProgramParser.name(in);
        in.expect(")");
        return Node.of(Form.LOOKUP, table, name);
    }

    /** {@code (x, t, ρ)}, {@code (f, x, t, ρ)}, {@code (A, λx.e)} or {@code (A, μf.λx.e)}. */
    static Phrase closure(Cursor in) {
        in.expect("(");
        int commas = 0;
        int last = -1;
        for (int at = in.find(token -> token.is(",")); at >= 0; at = in.find(at + 1, token -> token.is(","))) {
            commas++;
            last = at;
        }
        Token code = in.peek(last + 1);
        boolean codeLast =
                code.is("λ") || code.is("fun") || code.is("rec") || code.text().startsWith("μ") || commas == 1;
        Phrase closure = codeLast ? closureWithCodeLast(in) : closureWithEnvironmentLast(in, commas > 2);
        in.expect(")");
        return closure;
    }

    private static Phrase closureWithEnvironmentLast(Cursor in, boolean recursive) {
        List<Phrase> parts = new ArrayList<>();
        for (int i = recursive ? 2 : 1; i > 0; i--) {
            parts.add(ProgramParser.name(in));
            in.expect(",");
        }
        parts.add(ProgramParser.expression(in));
        in.expect(",");
        parts.add(table(in));
        return new Node(recursive ? Form.RECURSIVE_CLOSURE : Form.CLOSURE, parts);
    }

    private static Phrase closureWithCodeLast(Cursor in) {
        Phrase environment = table(in);
        in.expect(",");
        List<Phrase> parts = new ArrayList<>();
        if (in.accept("rec", "μ")) {
            parts.add(ProgramParser.name(in));
            in.expect(".");
        } else if (in.peek().text().startsWith("μ")) {
            Token word = in.next();
            parts.add(ProgramParser.name(new Token(word.kind(), word.text().substring(1), word.span()), in));
            in.expect(".");
        }
        Token first = in.peek();
        if (!(ProgramParser.expression(in) instanceof Node function && function.is(Form.FUN))) {
            throw new Unreadable(first.span(), "a closure holds a function, as in `(A, λx.e)`");
        }
        parts.addAll(List.of(function.part(0), function.part(2), environment));
        return new Node(parts.size() > 3 ? Form.RECURSIVE_CLOSURE : Form.CLOSURE, parts);
    }

    static Phrase scheme(Cursor in) {
        if (!in.accept("∀", "forall")) {
            return type(in, false);
        }
        List<Phrase> variables = new ArrayList<>();
        do {
            variables.add(typeVariable(in));
            in.accept(",");
        } while (!in.accept("."));
        Phrase scheme = scheme(in);
        while (!variables.isEmpty()) {
            scheme = Node.of(Form.FORALL, variables.removeLast(), scheme);
        }
        return scheme;
    }

    static Phrase type(Cursor in) {
        return type(in, false);
    }

    /** In {@code \x:Int -> Int -> e}, the last arrow starts the body. */
    static Phrase annotation(Cursor in) {
        return type(in, true);
    }

    private static Phrase type(Cursor in, boolean beforeBody) {
        Phrase parameter = simpleType(in);
        if (!in.at("→") || (beforeBody && !startsType(in.rest(1)))) {
            return parameter;
        }
        in.next();
        return Node.of(Form.ARROW, parameter, type(in, beforeBody));
    }

    static boolean startsType(Cursor in) {
        Token token = in.peek(in.pastParentheses(0));
        return isInt(token)
                || isBool(token)
                || token.text().startsWith("'")
                || in.words.standsFor(token, Sort.TYPE, DataParser::startsType);
    }

    private static Phrase simpleType(Cursor in) {
        Token token = in.peek();
        if (in.accept("(")) {
            Phrase inner = type(in);
            in.expect(")");
            return inner;
        } else if (in.accept("?")) {
            return Phrase.Meta.HOLE;
        } else if (isInt(token) || isBool(token)) {
            return Node.of(isInt(in.next()) ? Form.INT_TYPE : Form.BOOL_TYPE);
        } else if (in.words.inRules() && in.accept("gen", "inst")) {
            in.expect("(");
            List<Phrase> arguments = new ArrayList<>();
            if (token.is("gen")) {
                arguments.add(table(in));
                in.expect(",");
            }
            arguments.add(type(in));
            in.expect(")");
            return new Node(token.is("gen") ? Form.GENERALISE : Form.INSTANTIATE, arguments);
        } else if (token.isWord()
                && (in.words.inRules() || in.words.definition(token).isPresent())) {
            return in.words
                    .meaning(in.next(), Sort.TYPE, true, DataParser::scheme)
                    .orElseThrow();
        }
        return typeVariable(in);
    }

    /** {@code 'a}, or a single letter as on the slides. */
    private static Phrase typeVariable(Cursor in) {
        Token token = in.peek();
        String text = token.text();
        if (!token.isWord() || (!text.startsWith("'") && text.length() > 1 && Character.isLetter(text.charAt(1)))) {
            throw in.expected("a type");
        }
        return Node.of(Form.TYPE_VARIABLE, new Phrase.Name(in.next().text()));
    }

    private static boolean isInt(Token token) {
        return token.is("int") || token.is("Int");
    }

    private static boolean isBool(Token token) {
        return token.is("bool") || token.is("Bool");
    }
}
