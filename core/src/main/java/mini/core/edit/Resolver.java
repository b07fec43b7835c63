package mini.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mini.core.ParsedProgram;
import mini.syntax.assertion.Annotations;
import mini.syntax.assertion.Assertion;
import mini.syntax.parse.Token;
import mini.syntax.parse.TokenKind;
import mini.syntax.parse.Trees;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** Finds the variable that each name stands for, by static scope. A name that nothing binds is global. */
final class Resolver {
    private final ParsedProgram program;
    private final TreeMap<Integer, Token> nameTokens = new TreeMap<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, Variable> visible = new HashMap<>();

    private static final class Variable {
        final String name;
        final Span scope;
        final TreeSet<Span> occurrences = new TreeSet<>(Comparator.comparingInt(Span::start));
        Optional<Span> definition = Optional.empty();

        Variable(String name, Span scope) {
            this.name = name;
            this.scope = scope;
        }
    }

    private Resolver(ParsedProgram program) {
        this.program = program;
        for (Token token : program.parsed().tokens()) {
            if (token.kind() == TokenKind.NAME) {
                nameTokens.put(token.span().start(), token);
            }
        }
    }

    /** In order of first occurrence. */
    static List<Symbol> symbols(ParsedProgram program) {
        Resolver resolver = new Resolver(program);
        switch (program.tree()) {
            case Program.Imperative it -> resolver.imperative(it);
            case Program.Functional(Term body) -> resolver.term(body);
        }
        return resolver.variables.stream()
                .filter(it -> !it.occurrences.isEmpty())
                .map(it -> new Symbol(it.name, it.definition, List.copyOf(it.occurrences), it.scope))
                .sorted(Comparator.comparingInt(
                        it -> it.occurrences().getFirst().start()))
                .toList();
    }

    private void term(Term term) {
        Cancellation.poll();
        switch (term) {
            case Term.Num _, Term.Bool _ -> {}
            case Term.Var it -> use(it.name(), it.span());
            case Term.Unary it -> term(it.operand());
            case Term.Binary it -> terms(it.left(), it.right());
            case Term.If it -> terms(it.condition(), it.thenBranch(), it.elseBranch());
            case Term.Apply it -> terms(it.function(), it.argument());
            case Term.Fun it -> bind(it.parameter(), it.body().span(), () -> term(it.body()));
            case Term.Let it -> {
                term(it.value());
                bind(it.name(), it.body().span(), () -> term(it.body()));
            }
            case Term.LetFun it -> {
                int start = it.name().span().end();
                Span scope = new Span(start, Math.max(start, it.span().end()));
                bind(it.name(), scope, () -> terms(it.function(), it.body()));
            }
        }
    }

    private void terms(Term... terms) {
        for (Term term : terms) {
            term(term);
        }
    }

    private void imperative(Program.Imperative tree) {
        Annotations notes = program.parsed().annotations();
        if (program.language() == Language.CURLY) {
            declarations();
        }
        tree.header().ifPresent(header -> {
            define(header.input());
            define(header.output());
        });
        Stream.concat(notes.precondition(tree).stream(), notes.postcondition(tree).stream())
                .forEach(this::assertion);
        for (Command command : Trees.commands(tree.body())) {
            Cancellation.poll();
            if (command instanceof Command.Assign it) {
                define(it.target());
            } else if (command instanceof Command.While loop) {
                notes.invariant(loop).ifPresent(this::assertion);
                notes.variant(loop).ifPresent(this::assertion);
            }
            notes.before(command).forEach(this::assertion);
            notes.after(command).forEach(this::assertion);
            for (Expr whole : Trees.ownExpressions(command)) {
                for (Expr part : Trees.subexpressions(whole)) {
                    if (part instanceof Expr.Var it) {
                        use(it.name(), it.span());
                    }
                }
            }
        }
    }

    /** The tree has no declarations. One starts with two names in a row, and has a name after each of its commas. */
    private void declarations() {
        List<Token> tokens = program.parsed().tokens().stream()
                .filter(token -> token.kind() != TokenKind.COMMENT)
                .toList();
        boolean isInside = false;
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            TokenKind before = tokens.get(i - 1).kind();
            if (token.kind() == TokenKind.NAME
                    && (before == TokenKind.NAME || (isInside && before == TokenKind.COMMA))) {
                isInside = true;
                define(new Name(token.text(), token.span()));
            } else if (token.kind() == TokenKind.SEMICOLON) {
                isInside = false;
            }
        }
    }

    private void assertion(Assertion assertion) {
        switch (assertion) {
            case Assertion.Var it -> use(it.name(), it.span());
            case Assertion.Quantified it ->
                bind(new Name(it.variable(), it.span()), it.span(), () -> assertion(it.body()));
            default -> assertion.children().forEach(this::assertion);
        }
    }

    private void bind(Name name, Span scope, Runnable inScope) {
        Variable outer = visible.put(name.text(), variable(name.text(), scope));
        define(name);
        inScope.run();
        if (outer == null) {
            visible.remove(name.text());
        } else {
            visible.put(name.text(), outer);
        }
    }

    private void define(Name name) {
        Optional<Span> place = use(name.text(), name.span());
        Variable variable = lookUp(name.text());
        variable.definition = variable.definition.or(() -> place);
    }

    /** A node's span may hold more than the name, and a name that the parser made up has no token. */
    private Optional<Span> use(String name, Span span) {
        for (Token token : nameTokens.subMap(span.start(), span.end()).values()) {
            if (token.text().equals(name)) {
                lookUp(name).occurrences.add(token.span());
                return Optional.of(token.span());
            }
        }
        return Optional.empty();
    }

    private Variable lookUp(String name) {
        return visible.computeIfAbsent(
                name, _ -> variable(name, new Span(0, program.source().text().length())));
    }

    private Variable variable(String name, Span scope) {
        variables.add(new Variable(name, scope));
        return variables.getLast();
    }
}
