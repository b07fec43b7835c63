package mini.syntax.parse;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;

/**
 * Checks that Curly's declarations mean what they seem to. The tree has none: a declaration is the sequence of its
 * initialisers, and every variable is global. That differs from C only if a name is shadowed, or is read just after it
 * was declared anew.
 */
final class Declarations {
    static final Set<String> KEYWORDS = Set.of("var", "int", "bool");

    private final Cursor cursor;

    /** The names of each open block, the innermost first. A variable that is only assigned belongs to the outermost. */
    private final ArrayDeque<Set<String>> blocks = new ArrayDeque<>(List.of(new HashSet<>()));

    private final Map<String, Span> inScope = new HashMap<>();
    private final IdentityHashMap<Command, List<Name>> uninitialised = new IdentityHashMap<>();

    Declarations(Cursor cursor) {
        this.cursor = cursor;
    }

    void openBlock() {
        blocks.push(new HashSet<>());
    }

    void closeBlock() {
        blocks.pop().forEach(inScope::remove);
    }

    void assign(Name name) {
        inScope.putIfAbsent(name.text(), name.span());
    }

    void declare(Name name) {
        Span earlier = inScope.putIfAbsent(name.text(), name.span());
        if (earlier == null) {
            blocks.element().add(name.text());
            return;
        }
        boolean shadows = blocks.size() > 1 && !blocks.element().contains(name.text());
        String message = shadows ? "` would shadow another, but Curly has no local variables" : "` exists already";
        cursor.report(Diagnostic.syntax(name.span(), "the variable `" + name.text() + message)
                .withNote(earlier, "it is introduced here")
                .withHint("give this one another name, or assign to it without declaring it"));
    }

    void leaveUnset(Command declaration, List<Name> names) {
        if (!names.isEmpty()) {
            uninitialised.put(declaration, names);
        }
    }

    /** Warns where a variable may still have the value of an earlier block or turn, although it was declared anew. */
    void checkReads(Command program) {
        if (!uninitialised.isEmpty()) {
            new StaleReads().visit(program, new HashSet<>());
        }
    }

    private final class StaleReads {
        private final Set<String> assigned = new HashSet<>();
        private boolean inLoop;

        /** Updates {@code stale}, the variables that may hold a value from before their declaration. */
        void visit(Command command, Set<String> stale) {
            if (!stale.isEmpty()) {
                Trees.ownExpressions(command).forEach(expr -> checkReadsOf(expr, stale));
            }
            switch (command) {
                case Command.Assign assign -> {
                    assigned.add(assign.target().text());
                    stale.remove(assign.target().text());
                }
                case Command.Sequence sequence -> {
                    for (Name name : uninitialised.getOrDefault(sequence, List.of())) {
                        if (assigned.contains(name.text())) {
                            stale.add(name.text());
                        }
                    }
                    sequence.commands().forEach(part -> visit(part, stale));
                }
                case Command.If branch -> {
                    Set<String> other = new HashSet<>(stale);
                    visit(branch.thenBranch(), stale);
                    visit(branch.elseBranch(), other);
                    stale.addAll(other);
                }
                case Command.While loop -> visitLoop(loop, stale);
                case Command.Skip _, Command.Assert _, Command.Print _, Command.Halt _ -> {}
            }
        }

        private void visitLoop(Command.While loop, Set<String> stale) {
            boolean isOutermost = !inLoop;
            if (isOutermost) {
                for (Command part : Trees.commands(loop)) {
                    if (part instanceof Command.Assign assign) {
                        assigned.add(assign.target().text());
                    }
                }
            }
            inLoop = true;
            visit(loop.body(), new HashSet<>(stale));
            inLoop = !isOutermost;
        }

        private void checkReadsOf(Expr expr, Set<String> stale) {
            for (Expr part : Trees.subexpressions(expr)) {
                if (part instanceof Expr.Var(String name, Span span) && stale.remove(name)) {
                    cursor.report(Diagnostic.warning(
                                    span, "`" + name + "` may still have the value that it had before its declaration")
                            .withHint("Curly has no local variables: give `" + name + "` an initialiser"));
                }
            }
        }
    }
}
