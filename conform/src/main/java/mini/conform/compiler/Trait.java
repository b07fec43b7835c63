package mini.conform.compiler;

import java.util.Locale;
import java.util.Optional;

/** Something in a program that a compiler can get wrong by itself. Later ones are rarer, and take the blame first. */
public enum Trait {
    PROGRAM("the simplest program"),
    COPY("a copy of a variable"),
    PLUS("`+`"),
    MINUS("`-`"),
    TIMES("`*`"),
    SEQUENCE("commands in a row"),
    SKIP("`skip`"),
    THIRD_VARIABLE("a variable besides the input and the output"),
    NESTED_EXPRESSION("an intermediate result"),
    OWN_OPERAND(
            "an assignment whose variable is in its right operand",
            "the variable's register is written before its old value is read"),
    IF("`if`"),
    LOGIC("`and` or `not`"),
    LOOP("a loop"),
    KEPT_IN_LOOP(
            "a value that must last through a loop",
            "liveness does not follow the loop's way back, so its register is reused before the next turn"),
    MIXED_CONTROL("loops and branches together"),
    TWO_IFS("two `if`s in a row", "a path is lost where the first `if` meets the second"),
    PRESSURE("many live variables", "a spilled register is not saved or not restored"),
    CONSTANT_ON_THE_LEFT(
            "a constant on the left of `-`", "an immediate is on the wrong side: `subI a k` is a - k, not k - a"),
    DEAD_STORE(
            "a dead store",
            "its register is merged with a live one; a value that is never read still overwrites its register"),
    NEUTRAL_OPERAND("an operand 0 or 1", "wrong constant folding of an identity such as x * 1"),
    CONSTANT_OPERATION("an operation on constants", "wrong constant folding"),
    CONSTANT_VARIABLE("a variable that holds a constant", "wrong constant propagation or folding"),
    CHANGED_COPY("a copy that comes apart from its original", "the copy is treated as an alias"),
    /** Not seen in the program: it fails, but passes with so many registers that it needs no memory. */
    SPILLING("spilling", "a spilled value is not saved or not restored, or a scratch register is reused too soon");

    private final String description;
    private final String likelyFault;

    Trait(String description) {
        this(description, "");
    }

    Trait(String description, String likelyFault) {
        this.description = description;
        this.likelyFault = likelyFault;
    }

    public String description() {
        return description;
    }

    public Optional<String> likelyFault() {
        return Optional.of(likelyFault).filter(text -> !text.isEmpty());
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
