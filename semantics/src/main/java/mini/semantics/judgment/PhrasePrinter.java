package mini.semantics.judgment;

import java.util.IdentityHashMap;
import java.util.Map;
import mini.semantics.notation.Formula;
import mini.syntax.parse.Precedence;
import mini.syntax.print.Style;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.UnaryOperator;

/** Writes phrases in a course's notation. */
final class PhrasePrinter {
    /** A written phrase, how tightly it holds together, and whether it would swallow what follows it. */
    private record Piece(Formula text, int level, boolean openEnded) {}

    private final Language language;
    private final Style style;
    private final boolean typed;
    private final Abbreviations abbreviations;
    private final IdentityHashMap<Phrase, Piece> written = new IdentityHashMap<>();

    PhrasePrinter(Language language, boolean typed, Abbreviations abbreviations) {
        this.language = language;
        this.style = Style.of(language);
        this.typed = typed;
        this.abbreviations = abbreviations;
    }

    Formula print(Phrase phrase) {
        return piece(phrase).text();
    }

    /** {@code σ(x)}. */
    Formula lookUp(Phrase table, Phrase name) {
        return join(operand(table, Precedence.ATOM), "(", print(name), ")");
    }

    private Piece piece(Phrase phrase) {
        Piece piece = written.get(phrase);
        if (piece == null) {
            Piece full = inFull(phrase);
            piece = phrase instanceof Node || phrase instanceof Table
                    ? abbreviations
                            .name(phrase, letter(phrase), full.text())
                            .map(PhrasePrinter::atom)
                            .orElse(full)
                    : full;
            written.put(phrase, piece);
        }
        return piece;
    }

    private String letter(Phrase phrase) {
        boolean isMiniFun = language == Language.MINIFUN;
        if (!(phrase instanceof Node node)) {
            return language.isImperative() ? Letters.shown("s", language) : typed ? "Γ" : isMiniFun ? "ρ" : "A";
        }
        return switch (node.form()) {
            case WHILE -> "W";
            case SKIP, ASSIGN, SEQUENCE, BRANCH -> language == Language.SIMP ? "i" : "c";
            case PROGRAM -> "p";
            case CLOSURE, RECURSIVE_CLOSURE -> "v";
            case ARROW, FORALL -> "τ";
            default -> language.isImperative() ? (Sort.isCondition(node) ? "b" : "a") : isMiniFun ? "t" : "e";
        };
    }

    private Piece inFull(Phrase phrase) {
        return switch (phrase) {
            case Phrase.Int(var number) ->
                new Piece(code(number.toString()), number.signum() < 0 ? Precedence.PREFIX : Precedence.ATOM, false);
            case Phrase.Truth(boolean truth) -> atom(code(String.valueOf(truth)));
            case Phrase.Name(String name) -> atom(code(name));
            case Phrase.Operator(BinaryOperator operator) -> atom(code(style.symbol(operator)));
            case Phrase.Meta meta -> atom(meta(meta));
            case Phrase.Unknown _ -> atom(symbol("?"));
            case Table table -> table(table);
            case Node node -> node(node);
        };
    }

    private Formula meta(Phrase.Meta meta) {
        Formula out = symbol(Letters.shown(meta.letter(), language));
        String digits = meta.index().replace("'", "");
        if (!digits.isEmpty()) {
            out.add(new Formula.Subscript(digits));
        }
        String primes = "'".repeat(meta.index().length() - digits.length());
        return primes.isEmpty() ? out : out.symbol(primes);
    }

    private Piece node(Node node) {
        return switch (node.form()) {
            case NOTHING -> atom(new Formula());
            case BINARY -> binary(node, print(node.part(0)));
            case NOT -> unary(UnaryOperator.NOT, node.part(0));
            case NEGATE -> unary(UnaryOperator.NEGATE, node.part(0));
            case IS_ZERO -> unary(UnaryOperator.IS_ZERO, node.part(0));
            case IF -> open(fill("if # then # else #", node));
            case FUN -> open(function(node));
            case APPLY ->
                new Piece(
                        operand(node.part(0), Precedence.APPLICATION)
                                .code(" ")
                                .add(operand(node.part(1), Precedence.ATOM)),
                        Precedence.APPLICATION,
                        false);
            case LET -> open(fill("let # = # in #", node));
            case LETFUN -> open(letFun(node));
            case SKIP -> atom(code("skip"));
            case ASSIGN -> atom(fill("# := #", node));
            case SEQUENCE -> loose(body(node.part(0)).code("; ").add(print(node.part(1))));
            case BRANCH ->
                atom(fill("if # then ", node)
                        .add(body(node.part(1)))
                        .code(" else ")
                        .add(body(node.part(2))));
            case WHILE -> atom(fill("while # do ", node).add(body(node.part(1))));
            case PROGRAM -> atom(fill("def main with input # output # as #", node));
            case CONFIGURATION -> atom(configuration(node.part(0), node.part(1)));
            case CLOSURE, RECURSIVE_CLOSURE -> atom(closure(node));
            case INT_TYPE, BOOL_TYPE -> atom(code(style.typeName(node.is(Form.INT_TYPE))));
            case ARROW ->
                loose(operand(node.part(0), Precedence.ATOM).code(" -> ").add(print(node.part(1))));
            case TYPE_VARIABLE -> piece(node.part(0));
            case FORALL -> loose(scheme(node));
            case CALCULATE -> calculation(node.part(0));
            case LOOKUP -> atom(lookUp(node.part(0), node.part(1)));
            case EXTEND -> extension(node);
            case SUBSTITUTE -> atom(substitution(node));
            case GENERALISE ->
                atom(join(symbol("gen("), "", print(node.part(0)), ", ")
                        .add(print(node.part(1)))
                        .symbol(")"));
            case INSTANTIATE -> atom(join(symbol("inst("), "", print(node.part(0)), ")"));
        };
    }

    /** ⟨σ, c⟩ or ⟨i, s⟩. */
    Formula configuration(Phrase phrase, Phrase state) {
        boolean stateFirst = language == Language.MINIIMP;
        return pair(stateFirst ? state : phrase, stateFirst ? phrase : state);
    }

    Formula pair(Phrase first, Phrase second) {
        return join(symbol("⟨").add(print(first)), ", ", print(second), "⟩");
    }

    /** The template with the node's first parts in the places of {@code #}. */
    private Formula fill(String template, Node node) {
        Formula out = new Formula();
        String[] words = template.split("#", -1);
        for (int i = 0; i < words.length; i++) {
            if (i > 0) {
                out.add(print(node.part(i - 1)));
            }
            if (!words[i].isEmpty()) {
                out.code(words[i]);
            }
        }
        return out;
    }

    private Piece binary(Node node, Formula operator) {
        BinaryOperator known = node.part(0) instanceof Phrase.Operator(BinaryOperator it) ? it : BinaryOperator.ADD;
        int level = Precedence.of(known, language);
        Formula out = operand(node.part(1), known.isComparison() ? level + 1 : level);
        return endingWith(out.code(" ").add(operator).code(" "), node.part(2), level + 1, level);
    }

    private Piece unary(UnaryOperator operator, Phrase operand) {
        int level = Precedence.of(operator, language);
        String symbol = style.symbol(operator);
        // `-3` is a literal, and nobody reads `¬x ≤ y` as `¬(x ≤ y)`.
        int needed = operator == UnaryOperator.NEGATE && operand instanceof Phrase.Int
                ? Precedence.ATOM + 1
                : symbol.equals("¬") && operand.is(Form.BINARY) ? Precedence.ATOM : level;
        return endingWith(code(symbol), operand, needed, level);
    }

    private Piece endingWith(Formula start, Phrase last, int needed, int level) {
        Piece end = piece(last);
        boolean grouped = end.level() < needed;
        return new Piece(
                start.add(grouped ? end.text().inParentheses() : end.text()), level, !grouped && end.openEnded());
    }

    /** MiniImp's and MiniFun's course tells the operation 𝒪(+) from the symbol +. */
    private Piece calculation(Phrase operation) {
        if (!(operation instanceof Node node) || (language != Language.MINIIMP && language != Language.MINIFUN)) {
            return piece(operation);
        }
        return node.is(Form.BINARY)
                ? binary(node, join(symbol("O("), "", print(node.part(0)), ")"))
                : loose(join(symbol("O("), "", code(node.is(Form.NOT) ? "not" : "-"), ") ")
                        .add(operand(node.part(0), Precedence.ATOM)));
    }

    private Formula function(Node node) {
        boolean lambda = language == Language.LAMBDA;
        Formula out = code(lambda ? "\\" : "fun ").add(print(node.part(0)));
        if (!node.part(1).is(Form.NOTHING)) {
            out.code(lambda ? ":" : " : ").add(lambda ? operand(node.part(1), Precedence.ATOM) : print(node.part(1)));
        }
        return out.code(language == Language.MINIFUN ? " => " : " -> ").add(print(node.part(2)));
    }

    private Formula letFun(Node node) {
        Node function = (Node) node.part(2);
        Formula out = fill(language == Language.MICROCAML ? "let rec # " : "letfun # ", node)
                .add(fill(function.part(1).is(Form.NOTHING) ? "#" : "(# : #)", function));
        if (!node.part(1).is(Form.NOTHING)) {
            out.code(" : ").add(print(node.part(1)));
        }
        return out.code(" = ").add(print(function.part(2))).code(" in ").add(print(node.part(3)));
    }

    private Formula closure(Node node) {
        int last = node.parts().size() - 1;
        Formula out = symbol("(");
        if (language == Language.MINIFUN) {
            for (int i = 0; i < last; i++) {
                out.add(print(node.part(i))).symbol(", ");
            }
            return out.add(print(node.part(last))).symbol(")");
        }
        out.add(print(node.part(last))).symbol(", ");
        if (node.is(Form.RECURSIVE_CLOSURE)) {
            out.symbol("μ").add(print(node.part(0))).symbol(".");
        }
        return join(out.symbol("λ").add(print(node.part(last - 2))), ".", print(node.part(last - 1)), ")");
    }

    private Formula scheme(Node scheme) {
        Formula out = symbol("∀");
        Phrase rest = scheme;
        while (rest instanceof Node node && node.is(Form.FORALL)) {
            rest = node.part(1);
            out.add(print(node.part(0))).symbol(rest.is(Form.FORALL) ? " " : ". ");
        }
        return out.add(print(rest));
    }

    private Formula substitution(Node node) {
        boolean lambda = language == Language.LAMBDA;
        Formula pairs = new Formula();
        for (int i = 1; i < node.parts().size(); i += 2) {
            Formula value = operand(node.part(i), Precedence.ATOM);
            Formula name = print(node.part(i + 1));
            pairs.symbol(i > 1 ? ", " : "").add(lambda ? join(name, " ↦ ", value, "") : join(value, "/", name, ""));
        }
        Formula term = operand(node.part(0), Precedence.ATOM);
        return lambda ? join(symbol("["), "", pairs, "]").add(term) : join(term, "{", pairs, "}");
    }

    private Piece table(Table table) {
        boolean listed = !typed && !language.isImperative();
        if (listed && table.entries().isEmpty()) {
            return atom(symbol(language == Language.MINIFUN ? "∅" : "•"));
        }
        Formula entries = new Formula();
        String separator = listed && language == Language.MINIFUN ? "][" : ", ";
        for (Map.Entry<String, Phrase> entry : table.entries().entrySet()) {
            entries.symbol(entries.parts().isEmpty() ? "" : separator)
                    .add(entry(code(entry.getKey()), entry.getValue()));
        }
        if (typed || language == Language.SIMP) {
            return atom(join(symbol("{"), "", entries, "}"));
        }
        return usesArrows() ? atom(join(symbol("["), "", entries, "]")) : loose(entries);
    }

    private Piece extension(Node node) {
        Formula base = node.part(0).equals(Table.EMPTY) && usesArrows() ? new Formula() : print(node.part(0));
        Formula entry = entry(print(node.part(1)), node.part(2));
        if (usesArrows()) {
            return atom(join(base, "[", entry, "]"));
        }
        return loose(typed ? join(base, " ∪ {", entry, "}") : join(base, ", ", entry, ""));
    }

    private boolean usesArrows() {
        return language.isImperative() || (language == Language.MINIFUN && !typed);
    }

    private Formula entry(Formula name, Phrase value) {
        return join(name, usesArrows() ? " ↦ " : ":", print(value), "");
    }

    private Formula body(Phrase command) {
        return operand(command, Precedence.ATOM);
    }

    /** A fresh formula for a phrase that something follows. */
    Formula operand(Phrase phrase, int needed) {
        Piece piece = piece(phrase);
        return piece.level() < needed || piece.openEnded()
                ? piece.text().inParentheses()
                : new Formula().add(piece.text());
    }

    static Formula join(Formula left, String between, Formula right, String after) {
        Formula out = new Formula().add(left);
        if (!between.isEmpty()) {
            out.symbol(between);
        }
        out.add(right);
        return after.isEmpty() ? out : out.symbol(after);
    }

    private static Piece atom(Formula text) {
        return new Piece(text, Precedence.ATOM, false);
    }

    private static Piece loose(Formula text) {
        return new Piece(text, Precedence.LOOSEST, false);
    }

    private static Piece open(Formula text) {
        return new Piece(text, Precedence.PREFIX, true);
    }

    private static Formula code(String text) {
        return new Formula().code(text);
    }

    private static Formula symbol(String text) {
        return new Formula().symbol(text);
    }
}
