package mini.syntax.parse;

import static mini.syntax.parse.TokenKind.*;

import java.util.List;
import java.util.Set;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** {@code --strict}: refuses what the course's own grammar lacks, and says how to rewrite it. */
final class Strictness {
    private static final String MINI_OPERATORS = "+ - * < and not ( ) true false if then else ";

    private final Language language;
    private final boolean enabled;
    private final Problems problems;

    Strictness(Language language, boolean enabled, Problems problems) {
        this.language = language;
        this.enabled = enabled;
        this.problems = problems;
    }

    /** For a form that the parser accepts although its tokens are all the course's. */
    void refuse(Span span, String what, String rewrite) {
        if (enabled) {
            problems.add(lacks(span, what).withHint(rewrite));
        }
    }

    private Diagnostic lacks(Span span, String what) {
        return Diagnostic.syntax(span, "the course's grammar for " + language.title() + " does not have " + what);
    }

    /** {@code isTyped} says that the file is MiniTyFun, the course's variant of MiniFun with annotations. */
    void checkTokens(List<Token> tokens, boolean isTyped) {
        // Curly's tokens are exactly its course's.
        if (!enabled || language == Language.CURLY) {
            return;
        }
        Set<String> allowed = Set.of(courseTokens().split(" ", -1));
        boolean inAnnotation = false;
        for (Token token : tokens) {
            if (token.is(COMMENT)) {
                refuse(token.span(), "comments", "remove the comment");
            } else if (token.is(NAME) && language != Language.EXP) {
                checkName(token);
            } else if (token.is(COLON) && language != Language.LAMBDA) {
                if (!isTyped) {
                    refuse(
                            token.span(),
                            "type annotations",
                            "remove the annotation"
                                    + (language == Language.MINIFUN ? ", or name the file .minityfun" : ""));
                }
                inAnnotation = true;
            } else if (token.is(NUMBER) ? language == Language.LAMBDA : !allowed.contains(token.text())) {
                if (!(inAnnotation && token.is(ARROW)) && !token.is(RIGHT_BRACE)) {
                    refuseToken(token, allowed);
                }
            }
            inAnnotation &= !token.is(FAT_ARROW) && !token.is(EQUAL);
        }
    }

    private String courseTokens() {
        return switch (language) {
            case MINIIMP, CURLY -> MINI_OPERATORS + "skip := ; while do";
            case MINIFUN -> MINI_OPERATORS + "fun => let letfun = in";
            case SIMP -> "+ - * = ≤ <= ¬ ∨ ( ) true false if then else skip := ; while do";
            case MICROCAML -> "+ - ( ) true false if then else eq0 fun -> let = in";
            case EXP -> "+ - * && || ( ) true false";
            case LAMBDA -> "\\ -> : ( )";
        };
    }

    private void checkName(Token token) {
        if (!token.text().matches("[A-Za-z][A-Za-z0-9]*")
                || token.text().length() != token.span().length()) {
            refuse(
                    token.span(),
                    "the name " + token.describe(),
                    "use a letter from a to z, then such letters and digits");
        }
    }

    private void refuseToken(Token token, Set<String> allowed) {
        Diagnostic error = lacks(token.span(), token.describe());
        problems.add(token.kind().symbols().stream()
                .filter(allowed::contains)
                .findFirst()
                .map(spelling -> error.withHint("write `" + spelling + "`").withFix(token.span(), spelling))
                .orElseGet(() -> error.withHint(rewrite(token))));
    }

    private String rewrite(Token token) {
        boolean mini = language == Language.MINIIMP || language == Language.MINIFUN;
        return switch (token.kind()) {
            case LEFT_BRACE -> "remove the annotation";
            case SLASH, PERCENT -> "compute it by repeated subtraction";
            case FUN, LAMBDA, ARROW, FAT_ARROW, DOT ->
                switch (language) {
                    case MINIFUN -> "write `fun x => t`";
                    case MICROCAML -> "write `fun x -> e`";
                    case LAMBDA -> "write `\\x -> e`";
                    default -> withoutIt();
                };
            case EQ0 -> "write `eq0`";
            default ->
                mini
                        ? rewriteWithLess(token.kind())
                        : language == Language.SIMP ? rewriteForSimp(token.kind()) : withoutIt();
        };
    }

    private String withoutIt() {
        return "write the program with only these: " + courseTokens();
    }

    static String rewriteWithLess(TokenKind kind) {
        return switch (kind) {
            case NOT -> "write `not`";
            case AND_THEN -> "write `a and b`, which evaluates both sides";
            case OR, OR_ELSE -> "write `a or b` as `not (not a and not b)`";
            case GREATER -> "write `a > b` as `b < a`";
            case GREATER_EQUAL -> "write `a >= b` as `not (a < b)`";
            case LESS_EQUAL -> "write `a <= b` as `not (b < a)`";
            case EQUAL, DOUBLE_EQUAL -> "write `a = b` as `not (a < b) and not (b < a)`";
            case NOT_EQUAL -> "write `a != b` as `not (not (a < b) and not (b < a))`";
            default -> "remove it";
        };
    }

    static String rewriteForSimp(TokenKind kind) {
        return switch (kind) {
            case OR -> "write `a ∨ b`, which skips `b` when `a` is true";
            case AND, AND_THEN -> "write `a ∧ b` as `¬(¬a ∨ ¬b)`";
            case LESS -> "write `a < b` as `¬(b ≤ a)`";
            case GREATER -> "write `a > b` as `¬(a ≤ b)`";
            case GREATER_EQUAL -> "write `a ≥ b` as `b ≤ a`";
            case DOUBLE_EQUAL -> "write `=`";
            case NOT_EQUAL -> "write `a ≠ b` as `¬(a = b)`";
            default -> "remove it";
        };
    }

    /** For the operators whose token has another use that the course allows. */
    void checkOperator(Token token) {
        if (token.isWord("or")) {
            refuse(token.span(), "`or`", language == Language.SIMP ? rewriteForSimp(OR) : rewriteWithLess(OR));
        } else if (token.is(EQUAL) && language == Language.MINIFUN) {
            refuse(token.span(), "`=` as a comparison", rewriteWithLess(EQUAL));
        } else if (token.is(EQUAL) && language == Language.MICROCAML) {
            refuse(token.span(), "`=` as a comparison", "write `a = b` as `eq0 (a - b)`");
        } else if (token.is(MINUS) && language == Language.EXP) {
            refuse(token.span(), "subtraction", "write `a - b` as `a + -1 * b`");
        }
    }
}
