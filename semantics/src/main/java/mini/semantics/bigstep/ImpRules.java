package mini.semantics.bigstep;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import mini.semantics.bigstep.DerivationSearch.LastPremise;
import mini.semantics.bigstep.DerivationSearch.Outcome;
import mini.semantics.bigstep.DerivationSearch.Result;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.value.Fingerprints;
import mini.semantics.value.Operations;
import mini.semantics.value.Sequences;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.parse.Trees;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** The big-step rules of MiniImp and SIMP. They differ only in notation and in WHILETRUE. */
public final class ImpRules {
    private final Language language;
    private final DerivationSearch search;

    public ImpRules(Language language, DerivationSearch search) {
        this.language = language;
        this.search = search;
    }

    /** ⟨p, n⟩ ⟶ n′. {@code start} is σ₀, which {@code --set} may fill. */
    public BigInteger run(Program.Header header, Command body, State start, BigInteger input) {
        return search.prove(new ProgramGoal(header, Sequences.inPairs(body), start, input));
    }

    /** ⟨σ, c⟩ ⟶ σ′. */
    public State execute(Command command, State state) {
        return search.prove(new CommandGoal(Sequences.inPairs(command), state));
    }

    /** ⟨σ, a⟩ ⟶ n and ⟨σ, b⟩ ⟶ v. */
    public Value evaluate(Expr expr, State state) {
        return search.prove(new ExprGoal(expr, state));
    }

    public boolean test(Expr condition, State state) {
        return Operations.condition(evaluate(condition, state), condition.span());
    }

    private Outcome<State> commandRule(Command command, State state) {
        return switch (command) {
            case Command.Skip _ -> {
                search.by("SKIP");
                yield new Result<>(state);
            }
            case Command.Assign(Name x, Expr a, var _) -> {
                search.by("ASSIGN");
                yield new Result<>(state.with(x.text(), ((Value.Int) evaluate(a, state)).value()));
            }
            case Command.Sequence(List<Command> pair, var _) -> {
                search.by("SEQ");
                State middle = search.prove(new CommandGoal(pair.getFirst(), state));
                yield then(pair.getLast(), middle);
            }
            case Command.If(Expr b, Command thenBranch, Command elseBranch, var _) -> {
                boolean holds = test(b, state);
                search.by(holds ? "IFTRUE" : "IFFALSE");
                yield then(holds ? thenBranch : elseBranch, state);
            }
            case Command.While loop -> {
                boolean holds = test(loop.condition(), state);
                search.by(holds ? "WHILETRUE" : "WHILEFALSE");
                if (!holds) {
                    yield new Result<>(state);
                }
                yield language == Language.SIMP
                        ? then(loop, search.prove(new CommandGoal(loop.body(), state)))
                        : then(Sequences.pair(loop.body(), loop, loop.span()), state);
            }
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no big-step rules");
        };
    }

    private Outcome<State> then(Command command, State state) {
        return new LastPremise<>(new CommandGoal(command, state));
    }

    private Value expressionRule(Expr expr, State state) {
        return switch (expr) {
            case Expr.Num(BigInteger n, var _) -> {
                search.by("NUM");
                yield new Value.Int(n);
            }
            case Expr.Bool(boolean v, var _) -> {
                search.by("BOOL");
                yield new Value.Bool(v);
            }
            case Expr.Var(String x, Span span) -> {
                search.by("VAR");
                yield new Value.Int(
                        state.get(x).orElseThrow(() -> new Stuck(Faults.unsetVariable(x, span, state.names()))));
            }
            case Expr.Unary(UnaryOperator operator, Expr operand, Span span) -> {
                search.by(operator == UnaryOperator.NOT ? "NOT" : "NEG");
                yield Operations.unary(operator, evaluate(operand, state), span);
            }
            case Expr.Binary(BinaryOperator operator, Expr left, Expr right, var _)
            when operator.isShortCircuit() -> {
                boolean first = test(left, state);
                search.by(RuleNames.shortCircuit(operator, first));
                yield Operations.decides(operator, first)
                        ? new Value.Bool(operator != BinaryOperator.AND_THEN)
                        : evaluate(right, state);
            }
            case Expr.Binary(BinaryOperator operator, Expr left, Expr right, Span span) -> {
                search.by(RuleNames.of(operator));
                yield Operations.binary(operator, evaluate(left, state), evaluate(right, state), span);
            }
            case Expr.Rand _ -> throw new IllegalArgumentException("Curly has no big-step rules");
        };
    }

    /** MiniImp marks the arrow with the sort; SIMP has one arrow for commands and another for expressions. */
    private Formula configuration(Notation notation, Formula phrase, Formula state, String sort) {
        Formula out = notation.configuration(phrase, state);
        return language == Language.SIMP
                ? out.symbol(sort.equals("c") ? " ⇓ " : " ⇒ ")
                : out.symbol(" →").add(new Formula.Subscript(sort)).symbol(" ");
    }

    private final class ProgramGoal implements DerivationSearch.Goal<BigInteger> {
        private final Program.Header header;
        private final Command body;
        private final State start;
        private final BigInteger input;

        ProgramGoal(Program.Header header, Command body, State start, BigInteger input) {
            this.header = header;
            this.body = body;
            this.start = start;
            this.input = input;
        }

        @Override
        public Outcome<BigInteger> apply() {
            search.by("PROG");
            State end =
                    search.prove(new CommandGoal(body, start.with(header.input().text(), input)));
            return new Result<>(
                    end.get(header.output().text()).orElseThrow(() -> new Stuck(Faults.unsetOutput(header.output()))));
        }

        @Override
        public Span span() {
            return body.span();
        }

        @Override
        public Formula question(Notation notation) {
            return configuration(notation, answer(input, notation), notation.program(header, body), "p");
        }

        @Override
        public Formula answer(BigInteger result, Notation notation) {
            return notation.value(new Value.Int(result));
        }
    }

    private final class CommandGoal implements DerivationSearch.Goal<State> {
        private final Command command;
        private final State state;

        CommandGoal(Command command, State state) {
            this.command = command;
            this.state = state;
        }

        @Override
        public Outcome<State> apply() {
            return commandRule(command, state);
        }

        @Override
        public Span span() {
            return command.span();
        }

        @Override
        public Formula question(Notation notation) {
            return configuration(notation, notation.command(command), notation.state(state), "c");
        }

        @Override
        public Formula answer(State result, Notation notation) {
            return notation.state(result);
        }

        @Override
        public OptionalInt fingerprint(Fingerprints fingerprints) {
            return OptionalInt.of(fingerprints.of(command, state));
        }
    }

    private final class ExprGoal implements DerivationSearch.Goal<Value> {
        private final Expr expr;
        private final State state;

        ExprGoal(Expr expr, State state) {
            this.expr = expr;
            this.state = state;
        }

        @Override
        public Outcome<Value> apply() {
            return new Result<>(expressionRule(expr, state));
        }

        @Override
        public Span span() {
            return expr.span();
        }

        @Override
        public Formula question(Notation notation) {
            return configuration(
                    notation, notation.expression(expr), notation.state(state), Trees.isCondition(expr) ? "b" : "a");
        }

        @Override
        public Formula answer(Value result, Notation notation) {
            return notation.value(result);
        }
    }
}
