package mini.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.core.run.Invocation;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.check.FlowCheck;
import mini.semantics.check.Typing;
import mini.semantics.explore.CurlyMode;
import mini.semantics.explore.Exploration;
import mini.semantics.explore.Explorer;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.parse.Parser;
import mini.syntax.parse.Trees;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;

/** Turns samples into test cases with the rules' answers, and refuses those that would not be fair. */
public record CaseBuilder(Language language, boolean typed, boolean allowsBig) {
    static final String HEADER = "def main with input x output y as ";

    private static final long MAX_STEPS = 20_000;
    private static final int SMALL_BITS = 31;
    private static final int BIG_BITS = 4096;

    public String extension() {
        return typed ? ".minityfun" : "." + language.extensions().getFirst();
    }

    /** A sample as text, with each use of a construct that can be seen in the text. */
    record Draft(Sample sample, String text, BigInteger input, List<Construct> uses) {
        long count(Set<Construct> constructs) {
            return uses.stream().filter(constructs::contains).count();
        }
    }

    Draft draft(Sample sample, Set<Construct> avoided) {
        List<Construct> used = new ArrayList<>(List.of(Construct.PROGRAM));
        TermWriter terms = new TermWriter(language, typed, avoided, used);
        boolean keepsInput =
                language == Language.CURLY || sample.input().signum() >= 0 || terms.writes(Construct.NEGATIVE_INPUT);
        BigInteger input = keepsInput ? sample.input() : sample.input().negate();
        String text = switch (sample.program()) {
            case Program.Functional(Term body) -> terms.write(body);
            case Program.Imperative it
            when language == Language.CURLY -> new CommandWriter(terms).curlyStatements(it.body());
            case Program.Imperative it -> HEADER + new CommandWriter(terms).miniImp(it.body());
        };
        return new Draft(sample, text, input, used);
    }

    /** Nothing if the sample is ill formed, runs too long or needs larger numbers than allowed. */
    public Optional<TestCase> write(Sample sample, Set<Construct> avoided) {
        Draft draft = draft(sample, avoided);
        String text = draft.text();
        BigInteger input = draft.input();
        Set<Construct> used = EnumSet.copyOf(draft.uses());
        // The answer comes from the text, so that a fault in writing it cannot be blamed on the interpreter.
        return Parser.parse(new SourceText("test" + extension(), text), language, true)
                .tree()
                .flatMap(program -> answer(program, input, used))
                .filter(_ -> allowsBig || !used.contains(Construct.BIG_NUMBER))
                .map(answer ->
                        new TestCase(text, Optional.of(input).filter(_ -> language != Language.CURLY), answer, used));
    }

    /** Some interpreters check before they run, or evaluate both sides of {@code &&}: no part may hide an error. */
    boolean isFair(Sample sample) {
        return switch (sample.program()) {
            case Program.Functional(Term body) ->
                new Typing(body, new LinkedHashMap<>(), language).type().equals(Optional.of("int -> int"));
            case Program.Imperative it ->
                FlowCheck.check(it, new LinkedHashMap<>(), new SourceText("test", ""))
                                .isEmpty()
                        && !dividesConditionally(it.body());
        };
    }

    private static boolean dividesConditionally(Command body) {
        return Trees.commands(body).stream()
                .flatMap(command -> Trees.ownExpressions(command).stream())
                .flatMap(expr -> Trees.subexpressions(expr).stream())
                .flatMap(expr -> expr instanceof Expr.Binary it && it.operator().isShortCircuit()
                        ? Trees.subexpressions(it.right()).stream()
                        : Stream.empty())
                .anyMatch(expr -> expr instanceof Expr.Binary it
                        && (it.operator() == BinaryOperator.DIVIDE || it.operator() == BinaryOperator.REMAINDER));
    }

    private Optional<Answer> answer(Program program, BigInteger input, Set<Construct> used) {
        DerivationSearch search = DerivationSearch.resultOnly(MAX_STEPS);
        BigInteger result;
        try {
            switch (program) {
                case Program.Imperative it
                when language == Language.CURLY -> {
                    return curlyAnswer(it.body(), used);
                }
                case Program.Imperative it ->
                    result = new ImpRules(language, search)
                            .run(it.header().orElseThrow(), it.body(), State.EMPTY, input);
                case Program.Functional(Term body) -> {
                    Term call = Invocation.applied(body, input);
                    result = ((Value.Int) FunRules.of(language, FunRules.Binding.STATIC_SCOPE, search)
                                    .run(call, Environment.EMPTY))
                            .value();
                }
            }
        } catch (Stuck _) {
            return Optional.empty();
        }
        int bits = Math.max(search.widestInteger(), input.bitLength() + 1);
        if (bits > SMALL_BITS) {
            used.add(Construct.BIG_NUMBER);
        }
        return bits > BIG_BITS ? Optional.empty() : Optional.of(Answer.value(result.toString()));
    }

    private static Optional<Answer> curlyAnswer(Command body, Set<Construct> used) {
        Exploration result = explore(body, CurlyMode.Integers.TRAP32);
        if (result.findings().stream().anyMatch(finding -> finding.diagnostic().kind() == Diagnostic.Kind.OVERFLOW)) {
            used.add(Construct.BIG_NUMBER);
            result = explore(body, CurlyMode.Integers.UNBOUNDED);
        }
        if (result.mayDiverge() || result.limit().isPresent()) {
            return Optional.empty();
        }
        boolean fails = result.findings().stream()
                .anyMatch(finding -> finding.diagnostic().isError());
        if (fails) {
            used.add(Construct.ERROR);
        }
        List<Collection<? extends Map<String, String>>> prints = new ArrayList<>();
        result.prints().forEach(print -> prints.add(print.sorted()));
        return Optional.of(Answer.value(Answer.curly(prints, fails)));
    }

    private static Exploration explore(Command body, CurlyMode.Integers integers) {
        return Explorer.explore(body, new LinkedHashMap<>(), new CurlyMode(integers, false), MAX_STEPS, _ -> {});
    }
}
