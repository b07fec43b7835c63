package mini.language.fun.translate;

import java.util.ArrayList;
import java.util.List;
import mini.syntax.tree.Term;

/** Questions about the form of a term. */
final class Terms {
    /** Looking no further keeps translation linear. A larger term is only translated with more slots. */
    private static final int MAX_SIMPLE_SIZE = 24;

    private Terms() {}

    /** Whether it surely becomes one {@link Operand}, with no steps before it. */
    static boolean isSimple(Term term) {
        return remaining(term, MAX_SIMPLE_SIZE) >= 0;
    }

    private static int remaining(Term term, int size) {
        if (size <= 0) {
            return -1;
        }
        return switch (term) {
            case Term.Num _, Term.Bool _, Term.Var _, Term.Fun _ -> size - 1;
            case Term.Unary unary -> remaining(unary.operand(), size - 1);
            case Term.Binary binary -> remaining(binary.right(), remaining(binary.left(), size - 1));
            case Term.If _, Term.Apply _, Term.Let _, Term.LetFun _ -> -1;
        };
    }

    /** The applications of {@code f a b c}, from {@code f a} to the whole. */
    static List<Term.Apply> spine(Term.Apply whole) {
        List<Term.Apply> spine = new ArrayList<>(2);
        for (Term head = whole; head instanceof Term.Apply apply; head = apply.function()) {
            spine.add(apply);
        }
        return spine.reversed();
    }
}
