package mini.conform;

import java.util.Locale;

/**
 * Something that an interpreter can get wrong by itself. Once it has, later tests are written without it or cut
 * down to the rest, so each cause gives one finding. Later constructs are more specific, and take the blame in a tie.
 */
public enum Construct {
    PROGRAM("the simplest program"),
    VARIABLE("variables"),
    PLUS("`+`"),
    MINUS("`-`"),
    TIMES("`*`"),
    SEQUENCE("commands in a row"),
    SKIP("the empty command"),
    PARENTHESES("parentheses around expressions"),
    GROUPED_COMMAND("grouped commands"),
    LESS("`<`"),
    IF("`if`"),
    TRUE("`true`"),
    FALSE("`false`"),
    GROUPED_CONDITION("parentheses around conditions"),
    NOT("negation"),
    AND("conjunction"),
    OR("`||`"),
    ORDER("`<=`, `>` and `>=`"),
    EQUALITY("`==` and `!=`"),
    NEGATION("the prefix `-`"),
    DIVIDE("`/`, which truncates"),
    REMAINDER("`%`, which has the sign of the dividend"),
    WHILE("`while`"),
    APPLICATION("application"),
    LET("`let`"),
    SHADOWING("an inner binding hides an outer one only in its own scope"),
    CLOSURE("a function sees the variables of the place where it was defined"),
    LETFUN("`letfun`"),
    RECURSION("recursive calls"),
    NEGATIVE_INPUT("a negative input"),
    NEGATIVE_LITERAL("negative literals"),
    PRECEDENCE("tighter operators bind first: `*` before `+` and `-`, and those before comparisons"),
    ASSOCIATIVITY("operators group to the left"),
    TIGHT_APPLICATION("application binds tighter than any operator"),
    CURRYING("application groups to the left"),
    LEADING_GROUP("a command after one in parentheses"),
    LEADING_PARENTHESIS("a comparison that starts with a parenthesis"),
    LOOP_REACH("the body of a loop is one command"),
    DANGLING_ELSE("`else` belongs to the nearest `if`"),
    ASSERT("`assert`"),
    HALT("`halt`"),
    ERROR("a run-time error ends the program with exit 1"),
    RAND("`rand` has every outcome"),
    BIG_NUMBER("integers beyond 31 bits");

    private final String description;

    Construct(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
