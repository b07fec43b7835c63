package mini.compiler.risc;

import java.math.BigInteger;

/** The instructions of MiniRISC, each with its operands in the order in which they are written. */
public enum Opcode {
    NOP("nop", ""),
    ADD("add", "a b => d"),
    SUB("sub", "a b => d"),
    MULT("mult", "a b => d"),
    LESS("less", "a b => d"),
    AND("and", "a b => d"),
    /** Not in the course, nor is {@link #OR_I}. Some students' compilers write them. */
    OR("or", "a b => d"),
    ADD_I("addI", "a k => d"),
    SUB_I("subI", "a k => d"),
    MULT_I("multI", "a k => d"),
    AND_I("andI", "a k => d"),
    OR_I("orI", "a k => d"),
    NOT("not", "a => d"),
    COPY("copy", "a => d"),
    LOAD_I("loadI", "k => d"),
    LOAD("load", "a => d"),
    STORE("store", "a => b"),
    JUMP("jump", "l"),
    /** In a graph it has no labels yet: it is the guard of its block. */
    CJUMP("cjump", "a l m");

    private final String mnemonic;
    private final String operands;

    Opcode(String mnemonic, String operands) {
        this.mnemonic = mnemonic;
        this.operands = operands;
    }

    public String mnemonic() {
        return mnemonic;
    }

    /** {@code a} and {@code b} are read and {@code d} is written; {@code k} is an integer; the others are labels. */
    String operands() {
        return operands;
    }

    /** The letters of {@link #operands}, one for each. */
    String roles() {
        return operands.replace("=>", "").replace(" ", "");
    }

    /** The instruction that does the same with two registers, or with one in place of {@code loadI}'s constant. */
    public Opcode withoutImmediate() {
        return switch (this) {
            case ADD_I -> ADD;
            case SUB_I -> SUB;
            case MULT_I -> MULT;
            case AND_I -> AND;
            case OR_I -> OR;
            case LOAD_I -> COPY;
            default -> this;
        };
    }

    public boolean hasImmediateForm() {
        return this == SUB || isCommutative();
    }

    /** The instruction that takes a constant as its right operand. */
    public Opcode withImmediate() {
        return switch (this) {
            case ADD -> ADD_I;
            case SUB -> SUB_I;
            case MULT -> MULT_I;
            case AND -> AND_I;
            case OR -> OR_I;
            default -> throw new IllegalStateException(mnemonic + " has no immediate form");
        };
    }

    public boolean isCommutative() {
        return this == ADD || this == MULT || this == AND || this == OR;
    }

    /** The value that it writes. One with a single operand ignores {@code b}. Anything but 0 is true. */
    public BigInteger apply(BigInteger a, BigInteger b) {
        return switch (this) {
            case ADD, ADD_I -> a.add(b);
            case SUB, SUB_I -> a.subtract(b);
            case MULT, MULT_I -> a.multiply(b);
            case LESS -> truth(a.compareTo(b) < 0);
            case AND, AND_I -> truth(a.signum() != 0 && b.signum() != 0);
            case OR, OR_I -> truth(a.signum() != 0 || b.signum() != 0);
            case NOT -> truth(a.signum() == 0);
            case COPY, LOAD_I -> a;
            case NOP, LOAD, STORE, JUMP, CJUMP -> throw new IllegalStateException(mnemonic + " computes nothing");
        };
    }

    public static BigInteger truth(boolean holds) {
        return holds ? BigInteger.ONE : BigInteger.ZERO;
    }
}
