package mini.semantics.check;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import mini.semantics.check.VariableFacts.Fact;
import mini.semantics.check.VariableFacts.Sort;
import mini.syntax.parse.Trees;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.ForeignNames;
import mini.syntax.text.SourceText;
import mini.syntax.text.Spelling;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Type;
import mini.syntax.tree.UnaryOperator;

/**
 * Finds each read that some path reaches with the variable unset, and each operand that is certainly of the wrong sort.
 * Every path counts, whatever the conditions are.
 */
public final class FlowCheck {
    private static final int MAX_ERRORS = 100;
    private static final int DECISIONS_SHOWN = 4;

    private final SourceText source;
    private final VariableFacts known = new VariableFacts();
    private final List<Diagnostic> errors = new ArrayList<>();

    /** False after {@code halt}. */
    private boolean reachable = true;

    private FlowCheck(SourceText source) {
        this.source = source;
    }

    /** {@code initial} has the types of the variables that start set. */
    public static List<Diagnostic> check(Program.Imperative program, Map<String, Type> initial, SourceText source) {
        FlowCheck check = new FlowCheck(source);
        initial.forEach((name, type) -> check.assign(name, type instanceof Type.Bool ? Sort.BOOLEAN : Sort.INTEGER));
        program.header().ifPresent(header -> check.assign(header.input().text(), Sort.INTEGER));
        check.command(program.body());
        program.header()
                .ifPresent(header -> check.read(
                        "the output variable ",
                        header.output().text(),
                        header.output().span(),
                        " at the end"));
        return check.errors;
    }

    private void assign(String name, Sort sort) {
        known.put(name, new Fact(sort, true, List.of()));
    }

    private void command(Command command) {
        Cancellation.poll();
        switch (command) {
            case Command.Skip _ -> {}
            case Command.Halt _ -> reachable = false;
            case Command.Assign assign -> assign(assign.target().text(), sort(assign.value()));
            case Command.Sequence sequence -> sequence.commands().forEach(this::command);
            case Command.Assert check -> require(Sort.BOOLEAN, check.condition(), "a condition");
            case Command.Print print -> print.variables().forEach(this::sort);
            case Command.If branch -> conditional(branch);
            case Command.While loop -> loop(loop);
        }
    }

    private void conditional(Command.If branch) {
        require(Sort.BOOLEAN, branch.condition(), "a condition");
        boolean reached = reachable;
        SequencedMap<String, Fact> afterThen = known.tentatively(() -> command(branch.thenBranch()));
        boolean thenEnds = reachable;
        reachable = reached;
        SequencedMap<String, Fact> afterElse = known.tentatively(() -> command(branch.elseBranch()));
        if (!thenEnds || !reachable) {
            (thenEnds ? afterThen : afterElse).forEach(known::put);
            reachable |= thenEnds;
            return;
        }
        Span test = branch.condition().span();
        Set<String> changed = new LinkedHashSet<>(afterThen.keySet());
        changed.addAll(afterElse.keySet());
        for (String name : changed) {
            Fact ifTrue = afterThen.getOrDefault(name, known.of(name));
            Fact ifFalse = afterElse.getOrDefault(name, known.of(name));
            boolean blamesThen = ifFalse.isSet()
                    || (!ifTrue.isSet()
                            && ifTrue.unsetIf().size() < ifFalse.unsetIf().size());
            String decision = "the condition at line " + source.line(test.start()) + " is " + blamesThen;
            known.put(
                    name,
                    merged(
                            blamesThen ? ifTrue : ifFalse,
                            blamesThen ? ifFalse : ifTrue,
                            new Diagnostic.Note(test, decision)));
        }
    }

    private void loop(Command.While loop) {
        // A later turn may see the sort of any assignment in the body.
        for (Command part : Trees.commands(loop.body())) {
            if (part instanceof Command.Assign(Name target, Expr value, Span _)) {
                Fact fact = known.of(target.text());
                Sort sort = fact.sort()
                        .or(
                                value instanceof Expr.Var
                                        ? Sort.EITHER
                                        : Trees.isCondition(value) ? Sort.BOOLEAN : Sort.INTEGER);
                if (sort != fact.sort()) {
                    known.put(target.text(), new Fact(sort, fact.isSet(), fact.unsetIf()));
                }
            }
        }
        require(Sort.BOOLEAN, loop.condition(), "a condition");
        boolean reached = reachable;
        Diagnostic.Note skipped = new Diagnostic.Note(
                loop.condition().span(),
                "the loop at line " + source.line(loop.span().start()) + " never runs");
        known.tentatively(() -> command(loop.body())).forEach((name, after) -> {
            if (after.isSet() || !after.unsetIf().isEmpty()) {
                known.put(name, merged(known.of(name), after, skipped));
            }
        });
        reachable = reached;
    }

    /** Joins two paths. If either leaves the variable unset, {@code blamed} does, and {@code decision} leads to it. */
    private static Fact merged(Fact blamed, Fact other, Diagnostic.Note decision) {
        List<Diagnostic.Note> path = new ArrayList<>(blamed.unsetIf());
        path.add(decision);
        path.sort(Comparator.comparingInt(note -> note.span().start()));
        return new Fact(
                blamed.sort().or(other.sort()),
                blamed.isSet(),
                blamed.isSet()
                        ? List.of()
                        : List.copyOf(path.subList(Math.max(0, path.size() - DECISIONS_SHOWN), path.size())));
    }

    private Sort sort(Expr expr) {
        switch (expr) {
            case Expr.Num _, Expr.Bool _, Expr.Rand _ -> {}
            case Expr.Var variable -> {
                read("variable ", variable.name(), variable.span(), "");
                return known.of(variable.name()).sort() == Sort.NOTHING
                        ? Sort.EITHER
                        : known.of(variable.name()).sort();
            }
            case Expr.Unary unary ->
                require(
                        unary.operator() == UnaryOperator.NOT ? Sort.BOOLEAN : Sort.INTEGER,
                        unary.operand(),
                        "this operand");
            case Expr.Binary binary
            when binary.operator().isEquality() ->
                require(sort(binary.left()), binary.right(), "to be compared with the left, this operand");
            case Expr.Binary binary -> {
                Sort needed = binary.operator().isLogical() ? Sort.BOOLEAN : Sort.INTEGER;
                String role = "an operand of `" + binary.operator().symbol() + "`";
                require(needed, binary.left(), role);
                require(needed, binary.right(), role);
            }
        }
        return Trees.isCondition(expr) ? Sort.BOOLEAN : Sort.INTEGER;
    }

    private void require(Sort needed, Expr expr, String role) {
        Sort actual = sort(expr);
        if (needed != Sort.EITHER && actual != Sort.EITHER && actual != needed && mayReport()) {
            errors.add(new Diagnostic(
                    Diagnostic.Kind.TYPE,
                    expr.span(),
                    role + " must be " + article(needed) + ", but it is always " + article(actual)));
        }
    }

    private static String article(Sort sort) {
        return sort == Sort.INTEGER ? "an integer" : "a boolean";
    }

    private void read(String what, String name, Span span, String when) {
        Fact fact = known.of(name);
        if (fact.isSet() || !mayReport()) {
            return;
        }
        String path = fact.unsetIf().isEmpty()
                ? (fact.sort() == Sort.NOTHING ? ": nothing has assigned it" : " on the first turn of the loop")
                : " if " + fact.unsetIf().stream().map(Diagnostic.Note::message).collect(joining(" and "));
        Diagnostic error = new Diagnostic(
                Diagnostic.Kind.UNBOUND_VARIABLE,
                span,
                what + "`" + name + "` has no value" + when + path,
                fact.unsetIf(),
                Optional.empty());
        errors.add(
                fact.sort() == Sort.NOTHING
                        ? ForeignNames.constant(name)
                                .map(error::withHint)
                                .orElseGet(() -> Spelling.corrected(error, name, known.setNames()))
                        : error);
    }

    private boolean mayReport() {
        return reachable && errors.size() < MAX_ERRORS;
    }
}
