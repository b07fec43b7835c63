package mini.semantics.check;

import java.util.List;

/** ∀α₁…αₙ. τ. The variables are listed, because an enclosing {@code let} may later generalise others in the type. */
record Scheme(List<TypeNode> quantified, TypeNode type) {
    static Scheme monomorphic(TypeNode type) {
        return new Scheme(List.of(), type);
    }
}
