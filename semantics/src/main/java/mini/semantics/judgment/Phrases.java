package mini.semantics.judgment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mini.semantics.value.State;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** Makes phrases of syntax trees, and walks phrases. */
public final class Phrases {
    private Phrases() {}

    /** Visits the phrase and every part of it. */
    public static void walk(Phrase phrase, Consumer<Phrase> visitor) {
        visitor.accept(phrase);
        if (phrase instanceof Node node) {
            node.parts().forEach(part -> walk(part, visitor));
        } else if (phrase instanceof Table table) {
            table.entries().values().forEach(value -> walk(value, visitor));
        }
    }

    /** Changes every part of the phrase, from the leaves up. */
    public static Phrase rewrite(Phrase phrase, UnaryOperator<Phrase> change) {
        return change.apply(
                switch (phrase) {
                    case Node node -> node.map(part -> rewrite(part, change));
                    case Table table -> table.map(value -> rewrite(value, change));
                    default -> phrase;
                });
    }

    public static Table of(State state) {
        Map<String, Phrase> entries = new LinkedHashMap<>();
        state.toMap().forEach((name, value) -> entries.put(name, new Phrase.Int(value)));
        return Table.of(entries);
    }

    public static Phrase of(Program.Header header, Command body) {
        return Node.of(Form.PROGRAM, of(header.input()), of(header.output()), of(body));
    }

    public static Phrase of(Command command) {
        return switch (command) {
            case Command.Skip _ -> Node.of(Form.SKIP);
            case Command.Assign assign -> Node.of(Form.ASSIGN, of(assign.target()), of(assign.value()));
            case Command.Sequence(List<Command> commands, var _) -> {
                Phrase rest = commands.isEmpty() ? Node.of(Form.SKIP) : of(commands.getLast());
                for (int i = commands.size() - 2; i >= 0; i--) {
                    rest = Node.of(Form.SEQUENCE, of(commands.get(i)), rest);
                }
                yield rest;
            }
            case Command.If branch ->
                Node.of(Form.BRANCH, of(branch.condition()), of(branch.thenBranch()), of(branch.elseBranch()));
            case Command.While loop -> Node.of(Form.WHILE, of(loop.condition()), of(loop.body()));
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no rules");
        };
    }

    public static Phrase of(Expr expr) {
        return switch (expr) {
            case Expr.Num number -> new Phrase.Int(number.value());
            case Expr.Bool bool -> new Phrase.Truth(bool.value());
            case Expr.Var variable -> new Phrase.Name(variable.name());
            case Expr.Unary unary -> Node.of(form(unary.operator()), of(unary.operand()));
            case Expr.Binary binary ->
                Node.of(Form.BINARY, new Phrase.Operator(binary.operator()), of(binary.left()), of(binary.right()));
            case Expr.Rand _ -> throw new IllegalArgumentException("Curly has no rules");
        };
    }

    /** Annotations matter only to typing, so other judgments are made without them. */
    public static Phrase of(Term term, boolean typed) {
        return switch (term) {
            case Term.Num number -> new Phrase.Int(number.value());
            case Term.Bool bool -> new Phrase.Truth(bool.value());
            case Term.Var variable -> new Phrase.Name(variable.name());
            case Term.Unary unary -> Node.of(form(unary.operator()), of(unary.operand(), typed));
            case Term.Binary(var operator, Term left, Term right, var _) ->
                Node.of(Form.BINARY, new Phrase.Operator(operator), of(left, typed), of(right, typed));
            case Term.If(Term condition, Term yes, Term no, var _) ->
                Node.of(Form.IF, of(condition, typed), of(yes, typed), of(no, typed));
            case Term.Fun(Name x, Optional<Type> type, Term body, var _) ->
                Node.of(Form.FUN, of(x), annotation(type, typed), of(body, typed));
            case Term.Apply(Term function, Term argument, var _) ->
                Node.of(Form.APPLY, of(function, typed), of(argument, typed));
            case Term.Let(Name x, Term value, Term body, var _) ->
                Node.of(Form.LET, of(x), of(value, typed), of(body, typed));
            case Term.LetFun(Name f, Optional<Type> type, Term.Fun function, Term body, var _) ->
                Node.of(Form.LETFUN, of(f), annotation(type, typed), of(function, typed), of(body, typed));
        };
    }

    public static Phrase of(Type type) {
        return type instanceof Type.Arrow arrow
                ? Node.of(Form.ARROW, of(arrow.parameter()), of(arrow.result()))
                : Node.of(type instanceof Type.Int ? Form.INT_TYPE : Form.BOOL_TYPE);
    }

    private static Phrase annotation(Optional<Type> type, boolean typed) {
        return typed && type.isPresent() ? of(type.get()) : Node.NOTHING;
    }

    private static Phrase of(Name name) {
        return new Phrase.Name(name.text());
    }

    private static Form form(mini.syntax.tree.UnaryOperator operator) {
        return switch (operator) {
            case NOT -> Form.NOT;
            case NEGATE -> Form.NEGATE;
            case IS_ZERO -> Form.IS_ZERO;
            case PLUS -> throw new IllegalArgumentException("Curly has no rules");
        };
    }
}
