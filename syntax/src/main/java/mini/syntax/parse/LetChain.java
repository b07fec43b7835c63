package mini.syntax.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import mini.syntax.tree.Name;
import mini.syntax.tree.Term;

/** The {@code let}s and {@code letfun}s that a term starts with, outermost first, and the term inside them all. */
public record LetChain(List<Link> links, Term innermost) {
    /** One {@code let} or {@code letfun}. */
    public record Link(Term term, Name name, Term body) {
        /** Whether it is a last phrase, {@code let x = 1;;}, whose body the parser made of its name. */
        public boolean endsProgram() {
            return body.span().equals(name.span());
        }

        /** Whether {@code ;;} ends it, and not {@code in}. */
        public boolean isPhrase(NavigableSet<Integer> phraseEnds) {
            return endsProgram()
                    || !phraseEnds
                            .subSet(name.span().start(), body.span().start())
                            .isEmpty();
        }

        /** Whether it is a phrase {@code e;;}, which the parser made a {@code let} of no name. */
        public boolean isNameless() {
            return term instanceof Term.Let && name.span().length() == 0;
        }

        /** What it binds the name to. */
        public Term value() {
            return term instanceof Term.Let let ? let.value() : ((Term.LetFun) term).function();
        }

        public Term withBody(Term other) {
            return term instanceof Term.LetFun it
                    ? new Term.LetFun(name, it.type(), it.function(), other, it.span())
                    : new Term.Let(name, value(), other, term.span());
        }
    }

    /** Where the {@code ;;}s are, which the tree does not say. */
    public static NavigableSet<Integer> phraseEnds(List<Token> tokens) {
        NavigableSet<Integer> ends = new TreeSet<>();
        tokens.stream()
                .filter(token -> token.kind() == TokenKind.DOUBLE_SEMICOLON)
                .forEach(token -> ends.add(token.span().start()));
        return ends;
    }

    public static LetChain of(Term term) {
        List<Link> links = new ArrayList<>();
        Term rest = term;
        while (rest instanceof Term.Let || rest instanceof Term.LetFun) {
            links.add(
                    rest instanceof Term.LetFun it
                            ? new Link(it, it.name(), it.body())
                            : new Link(rest, ((Term.Let) rest).name(), ((Term.Let) rest).body()));
            rest = links.getLast().body();
        }
        return new LetChain(links, rest);
    }
}
