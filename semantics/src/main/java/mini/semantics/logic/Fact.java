package mini.semantics.logic;

import java.util.BitSet;

/** That a polynomial is zero, or that it is not negative, with the assumptions that this rests on. */
record Fact(Polynomial polynomial, boolean isEquation, BitSet reasons) {
    Prop prop() {
        return isEquation ? Prop.equal(polynomial, Polynomial.ZERO) : Prop.atLeast(polynomial, Polynomial.ZERO);
    }

    /** An inequality with its coefficients' common divisor taken out, which rounds its bound. */
    Fact tightened() {
        return !isEquation && prop() instanceof Prop.Comparison it
                ? new Fact(it.left().minus(Polynomial.of(it.right())), false, reasons)
                : this;
    }
}
