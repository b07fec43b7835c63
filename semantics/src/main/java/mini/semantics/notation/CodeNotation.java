package mini.semantics.notation;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import mini.semantics.value.Substitution;
import mini.syntax.parse.Precedence;
import mini.syntax.print.CommandPrinter;
import mini.syntax.print.Layout;
import mini.syntax.print.Style;
import mini.syntax.print.TermPrinter;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Term;

/** Program text for judgments and traces. A phrase that is still too long once its parts are named gets a name too. */
final class CodeNotation {
    private static final int MAX_REMEMBERED = 200_000;

    private final Style style;
    private final int longest;
    private final Legend legend;
    private final IdentityHashMap<Term, Optional<Formula>> termNames = new IdentityHashMap<>();
    private final IdentityHashMap<Command, Optional<Formula>> commandNames = new IdentityHashMap<>();

    CodeNotation(Style style, int longest, Legend legend) {
        this.style = style;
        this.longest = longest;
        this.legend = legend;
    }

    /** The term, with the last of {@code path} marked. The path runs down from the term, and nothing on it is named. */
    Formula term(Term term, List<Term> path) {
        if (termNames.size() > MAX_REMEMBERED) {
            termNames.clear();
        }
        Formula out = new Formula();
        new Terms(out, new Spine<>(path, true)).print(term);
        return out;
    }

    Formula command(Command command, List<Command> path) {
        if (commandNames.size() > MAX_REMEMBERED) {
            commandNames.clear();
        }
        Formula out = new Formula();
        new Commands(out, new Spine<>(path, true)).print(command);
        return out;
    }

    private Optional<Formula> name(Term term) {
        if (longest == Integer.MAX_VALUE || term instanceof Term.Var || term instanceof Term.Bool) {
            return Optional.empty();
        }
        Optional<Formula> name = termNames.get(term);
        if (name == null) {
            Formula text = new Formula();
            new Terms(text, new Spine<>(List.of(term), false)).print(term);
            // A recursive function turns up at every call, so it is named even when it is short.
            boolean recursive = Substitution.isRecursiveValue(term) && text.width() > longest / 2;
            String letter =
                    recursive ? ((Term.LetFun) term).name().text() : style.language() == Language.MINIFUN ? "t" : "e";
            name = recursive || text.width() > longest
                    ? Optional.of(legend.name(letter, text, Legend.Sort.PHRASE))
                    : Optional.empty();
            termNames.put(term, name);
        }
        return name;
    }

    private Optional<Formula> name(Command command) {
        if (longest == Integer.MAX_VALUE) {
            return Optional.empty();
        }
        Optional<Formula> name = commandNames.get(command);
        if (name == null) {
            Formula text = new Formula();
            new Commands(text, new Spine<>(List.of(command), false)).print(command);
            String letter = command instanceof Command.While ? "W" : style.language() == Language.SIMP ? "i" : "c";
            name = text.width() > longest
                    ? Optional.of(legend.name(letter, text, Legend.Sort.PHRASE))
                    : Optional.empty();
            commandNames.put(command, name);
        }
        return name;
    }

    /** Follows a path down the tree while it is printed. Trees share nodes, so a node counts only in its place. */
    private static final class Spine<T> {
        private final List<T> path;
        private final boolean marksEnd;
        private int reached;
        private int depth;

        Spine(List<T> path, boolean marksEnd) {
            this.path = path;
            this.marksEnd = marksEnd;
        }

        @SuppressWarnings("ReferenceEquality") // An equal node elsewhere is not the one meant.
        boolean isNext(T node) {
            return reached == depth && reached < path.size() && path.get(reached) == node;
        }

        void visit(T node, Formula out, Runnable print) {
            boolean onPath = isNext(node);
            reached += onPath ? 1 : 0;
            boolean marked = onPath && marksEnd && reached == path.size();
            if (marked) {
                out.add(new Formula.Mark(true));
            }
            depth++;
            print.run();
            depth--;
            if (marked) {
                out.add(new Formula.Mark(false));
            }
        }
    }

    private record FormulaLayout(Formula out) implements Layout {
        @Override
        public void text(String text) {
            out.code(text);
        }

        @Override
        public void line() {
            out.code(" ");
        }
    }

    private final class Terms extends TermPrinter {
        private final Formula out;
        private final Spine<Term> spine;

        Terms(Formula out, Spine<Term> spine) {
            super(new FormulaLayout(out), CodeNotation.this.style);
            this.out = out;
            this.spine = spine;
        }

        @Override
        protected int level(Term term, boolean last) {
            return !spine.isNext(term) && name(term).isPresent() ? Precedence.ATOM : super.level(term, last);
        }

        @Override
        protected void bare(Term term, boolean last) {
            Optional<Formula> name = spine.isNext(term) ? Optional.empty() : name(term);
            if (name.isPresent()) {
                out.add(name.get());
            } else {
                spine.visit(term, out, () -> super.bare(term, last));
            }
        }
    }

    private final class Commands extends CommandPrinter {
        private final Formula out;
        private final Spine<Command> spine;

        Commands(Formula out, Spine<Command> spine) {
            super(new FormulaLayout(out), style);
            this.out = out;
            this.spine = spine;
        }

        @Override
        protected boolean needsParentheses(Command command) {
            return super.needsParentheses(command)
                    && (spine.isNext(command) || name(command).isEmpty());
        }

        @Override
        public void print(Command command) {
            Optional<Formula> name = spine.isNext(command) ? Optional.empty() : name(command);
            if (name.isPresent()) {
                out.add(name.get());
            } else {
                spine.visit(command, out, () -> super.print(command));
            }
        }
    }
}
