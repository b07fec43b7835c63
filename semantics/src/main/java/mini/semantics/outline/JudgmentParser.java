package mini.semantics.outline;

import java.util.List;
import java.util.function.Function;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Sort;
import mini.semantics.judgment.Table;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;

/** Reads the judgments, side conditions and configurations of one file. */
final class JudgmentParser {
    private final Vocabulary words;
    private final Language language;
    private final boolean arrowIsStep;

    /** Whether the last judgment was a typing. A side condition does not show it. */
    private boolean typed;

    /** {@code arrowIsStep} says how to read {@code t → t′}, which MiniFun also writes for a big step. */
    JudgmentParser(Vocabulary words, boolean arrowIsStep) {
        this.words = words;
        this.language = words.language();
        this.arrowIsStep = arrowIsStep;
    }

    Judgment judgment(List<Token> tokens, int end) {
        Cursor in = new Cursor(tokens, end, words, typed);
        Judgment judgment = language.isImperative() ? imperative(in) : functional(in);
        typed = judgment.relation().isSideCondition() ? typed : judgment.relation() == Relation.TYPING;
        return judgment;
    }

    /** A row of a trace. The square brackets around a term's redex only group. */
    Phrase configuration(List<Token> tokens, int end) {
        if (language.isImperative()) {
            return new Cursor(tokens, end, words, false).whole(this::configuration);
        }
        List<Token> unmarked = tokens.stream()
                .map(token -> token.is("[") || token.is("]")
                        ? new Token(token.kind(), token.is("[") ? "(" : ")", token.span())
                        : token)
                .toList();
        return new Cursor(unmarked, end, words, false).whole(ProgramParser::expression);
    }

    private Phrase configuration(Cursor in) {
        if (in.accept("?")) {
            return Phrase.Meta.HOLE;
        }
        Judgment pair = pair(in);
        if (pair.relation() == Relation.EXPRESSION || pair.relation() == Relation.PROGRAM) {
            throw new Unreadable(in.peek().span(), "a configuration holds a command and a state");
        }
        return Node.of(Form.CONFIGURATION, pair.subject(), pair.context());
    }

    /** What stands in angle brackets, in either order. */
    private Judgment pair(Cursor in) {
        in.expect("⟨", "<");
        Judgment pair;
        if (ProgramParser.startsProgram(in)) {
            Phrase program = ProgramParser.program(in);
            in.expect(",");
            pair = new Judgment(Relation.PROGRAM, ProgramParser.expression(in), program, Phrase.Meta.HOLE);
        } else if (stateComesFirst(in)) {
            Phrase state = DataParser.table(in);
            in.expect(",");
            Judgment subject = subject(in);
            pair = new Judgment(subject.relation(), state, subject.subject(), Phrase.Meta.HOLE);
        } else {
            Judgment subject = subject(in);
            in.expect(",");
            pair = new Judgment(subject.relation(), DataParser.table(in), subject.subject(), Phrase.Meta.HOLE);
        }
        in.expect("⟩", ">");
        return pair;
    }

    private boolean stateComesFirst(Cursor in) {
        int comma = in.find(token -> token.is(","));
        return DataParser.startsTable(in)
                || (language == Language.MINIIMP && (comma < 0 || !DataParser.startsTable(in.rest(comma + 1))));
    }

    private static Judgment subject(Cursor in) {
        boolean isHole = in.at("?")
                && (in.peek(1).is(",") || in.peek(1).is("⟩") || in.peek(1).is(">"));
        boolean isCommand = isHole || ProgramParser.startsCommand(in);
        return new Judgment(
                isCommand ? Relation.COMMAND : Relation.EXPRESSION,
                Node.NOTHING,
                isCommand ? ProgramParser.command(in) : ProgramParser.expression(in),
                Phrase.Meta.HOLE);
    }

    private Judgment imperative(Cursor in) {
        if (!in.at("⟨") && !in.at("<")) {
            if (in.find(Token::isArrow) >= 0) {
                throw in.expected(
                        "a judgment such as " + (language == Language.SIMP ? "`<a, s> => n`" : "`<s, a> -> n`"));
            }
            // SIMP's course starts its side conditions so.
            in.accept("if");
            return sideCondition(in);
        }
        Judgment pair = pair(in);
        Token arrow = in.peek();
        if (!arrow.isArrow()) {
            throw in.expected("an arrow");
        }
        in.next();
        String mark = mark(in, arrow);
        if (pair.subject().equals(Phrase.Meta.HOLE) && (arrow.is("⇒") || mark.equals("a") || mark.equals("b"))) {
            pair = new Judgment(Relation.EXPRESSION, pair.context(), Phrase.Meta.HOLE, Phrase.Meta.HOLE);
        }
        boolean isStep = in.at("⟨") || in.at("<") || (language == Language.SIMP && in.at("?"));
        if (pair.relation() == Relation.COMMAND && arrow.is("→") && mark.isEmpty() && isStep) {
            return Judgment.step(
                    Node.of(Form.CONFIGURATION, pair.subject(), pair.context()), in.whole(this::configuration));
        }
        checkArrow(pair, arrow, mark);
        return pair.withResult(in.whole(pair.relation() == Relation.COMMAND ? DataParser::table : DataParser::value));
    }

    /** The letter under MiniImp's arrow, if there is one. */
    private static String mark(Cursor in, Token arrow) {
        String letter = in.peek().text().replace("_", "").replace("ₐ", "a").replace("ₚ", "p");
        boolean touches = in.peek().span().start() == arrow.span().end() && in.remaining() > 1;
        if (touches && List.of("a", "b", "c", "p").contains(letter)) {
            in.next();
            return letter;
        }
        return "";
    }

    private void checkArrow(Judgment pair, Token arrow, String mark) {
        boolean isCommand = pair.relation() == Relation.COMMAND;
        if (language == Language.SIMP && !arrow.is(isCommand ? "⇓" : "⇒")) {
            throw new Unreadable(
                    arrow.span(),
                    isCommand
                            ? "a command leads to a state by `⇓` or `==>`, and to a configuration by `→`"
                            : "an expression has its value by `⇒` or `=>`");
        }
        String proper = isCommand
                ? "c"
                : pair.relation() == Relation.PROGRAM ? "p" : Sort.isCondition(pair.subject()) ? "b" : "a";
        if (!mark.isEmpty() && !mark.equals(proper) && pair.subject().isGround()) {
            throw new Unreadable(
                    arrow.span(), "the arrow for this kind of phrase is `→" + proper + "`, not `→" + mark + "`");
        }
    }

    private Judgment functional(Cursor in) {
        int turnstile = in.find(token -> token.is("⊢"));
        int semicolon = in.find(token -> token.is(";"));
        if (turnstile >= 0) {
            return sequent(in, turnstile);
        } else if (semicolon >= 0) {
            return evaluation(in, semicolon);
        }
        Cursor term = in.slice(0, in.remaining(), false);
        Phrase subject;
        try {
            subject = ProgramParser.expression(term);
            if (!term.peek().isArrow()) {
                throw term.expected("an arrow");
            }
        } catch (Unreadable notAJudgment) {
            if (in.find(token -> List.of("is", "=", "≠", "∈", "∉", "in", "notin", "<", "≤", ">", "≥")
                                    .contains(token.text()))
                            < 0
                    || (language != Language.MINIFUN && in.find(token -> token.is("⇒")) >= 0)) {
                throw notAJudgment;
            }
            return sideCondition(in);
        }
        return term.next().is("→") && arrowIsStep
                ? Judgment.step(subject, term.whole(ProgramParser::expression))
                : new Judgment(Relation.SUBSTITUTION, Node.NOTHING, subject, term.whole(DataParser::value));
    }

    private Judgment sequent(Cursor in, int turnstile) {
        Cursor right = in.slice(turnstile + 1, in.remaining(), true);
        if (language == Language.EXP && (DataParser.startsType(right) || (right.at("?") && right.remaining() == 1))) {
            return new Judgment(
                    Relation.TYPING,
                    words.inRules() ? new Phrase.Meta("G", "", Sort.TABLE) : Table.EMPTY,
                    in.slice(0, turnstile, true).whole(ProgramParser::expression),
                    right.whole(DataParser::type));
        }
        Phrase subject = ProgramParser.expression(right);
        if (right.peek().isArrow()) {
            return evaluation(in, turnstile);
        } else if (!right.accept(":")) {
            throw right.expected("`:` and a type, or an arrow and a value");
        }
        return new Judgment(Relation.TYPING, context(in, turnstile, true), subject, right.whole(DataParser::type));
    }

    private static Judgment evaluation(Cursor in, int separator) {
        Phrase environment = context(in, separator, false);
        Cursor right = in.slice(separator + 1, in.remaining(), false);
        Phrase subject = ProgramParser.expression(right);
        right.expect("⇒", "→", "⇓");
        return new Judgment(Relation.ENVIRONMENT, environment, subject, right.whole(DataParser::value));
    }

    private static Phrase context(Cursor in, int end, boolean typed) {
        return end == 0 ? Table.EMPTY : in.slice(0, end, typed).whole(DataParser::table);
    }

    private Judgment sideCondition(Cursor in) {
        int member = in.find(token -> token.is("∈") || token.is("in"));
        int absent = in.find(token -> token.is("∉") || token.is("notin"));
        int is = in.find(token -> token.is("is"));
        int equals = in.find(token -> token.is("="));
        if (member > 0 && in.peek(in.pastParentheses(0) + 1).is(":")) {
            return membership(in, member);
        } else if (absent == 1) {
            return new Judgment(Relation.UNBOUND, table(in.rest(2)), ProgramParser.name(in), Node.NOTHING);
        } else if (is > 0) {
            return calculation(expression(in, 0, is), expression(in, is + 1, in.remaining()));
        } else if (equals == 1 && in.find(2, token -> token.is("=")) < 0 && mayBeTruth(in.peek())) {
            // In `v = v1 or v2` the equals sign is not the operator, which binds tighter than `or`.
            return calculation(expression(in, 0, 1), expression(in, 2, in.remaining()));
        } else if (equals > 3
                && in.peek(equals - 1).is(")")
                && in.peek(equals - 3).is("(")
                && !in.peek(equals - 4).is("=")) {
            Function<Cursor, Phrase> found = in.typed ? DataParser::scheme : DataParser::value;
            return new Judgment(
                    Relation.BOUND,
                    table(in.slice(0, equals - 3, in.typed)),
                    in.slice(equals - 2, equals - 1, false).whole(ProgramParser::name),
                    in.rest(equals + 1).whole(found));
        }
        int last = in.remaining() - 2;
        if (last > 0 && in.peek(last).is("≠")) {
            return new Judgment(
                    Relation.DIFFERS, Node.NOTHING, expression(in, 0, last), expression(in, last + 1, last + 2));
        }
        Cursor start = in.rest(0);
        if (!(in.whole(ProgramParser::expression) instanceof Node claim && Sort.isCondition(claim))) {
            throw new Unreadable(start.peek().span(), "this is neither a judgment nor a side condition");
        }
        return claim.part(0).equals(new Phrase.Operator(BinaryOperator.EQUAL))
                ? calculation(claim.part(1), claim.part(2))
                : new Judgment(Relation.IS, Node.NOTHING, claim, new Phrase.Truth(true));
    }

    private boolean mayBeTruth(Token token) {
        return token.is("true")
                || token.is("false")
                || words.meta(token)
                        .filter(meta -> meta.sort().includes(Sort.TRUTH))
                        .isPresent();
    }

    private Judgment membership(Cursor in, int member) {
        Cursor entry = in.slice(0, member, true);
        boolean grouped = entry.accept("(");
        Phrase name = ProgramParser.name(entry);
        entry.expect(":");
        Phrase scheme = DataParser.scheme(entry);
        if (grouped) {
            entry.expect(")");
        }
        entry.expectEnd();
        return new Judgment(Relation.BOUND, table(in.slice(member + 1, in.remaining(), true)), name, scheme);
    }

    private Phrase table(Cursor in) {
        boolean isLetter = in.remaining() == 1
                && words.isName(in.peek())
                && in.peek().text().length() <= 3;
        return isLetter && !words.inRules() && words.definition(in.peek()).isEmpty()
                ? JudgmentFile.OWN_TABLE
                : in.whole(DataParser::table);
    }

    private static Phrase expression(Cursor in, int from, int to) {
        return in.slice(from, to, false).whole(ProgramParser::expression);
    }

    /** The operation may stand on either side. */
    private static Judgment calculation(Phrase left, Phrase right) {
        return left instanceof Node && !(right instanceof Node)
                ? new Judgment(Relation.IS, Node.NOTHING, left, right)
                : new Judgment(Relation.IS, Node.NOTHING, right, left);
    }
}
