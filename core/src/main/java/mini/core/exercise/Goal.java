package mini.core.exercise;

import java.util.LinkedHashMap;
import java.util.Map;
import mini.core.Host;
import mini.core.ParsedExpression;
import mini.core.ParsedProgram;
import mini.core.Refusal;
import mini.core.Start;
import mini.core.run.Invocation;
import mini.semantics.bigstep.FunRules;
import mini.semantics.explore.CurlyMode;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Phrases;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Table;
import mini.semantics.value.Substitution;
import mini.semantics.value.Value;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** A judgment to derive by the rules as data. Its result may be a hole. */
public record Goal(Calculus calculus, Judgment judgment) {
    /** What the calculus asks about a program, which starts as {@code start} says. */
    public static Goal of(mini.core.Phrase parsed, Start start, Calculus calculus, Host host) {
        start.check(parsed.language(), CurlyMode.PLAIN, host);
        boolean takesSteps = calculus.style() == Calculus.Style.SMALL_STEP;
        return new Goal(
                calculus,
                switch (parsed) {
                    case ParsedExpression it ->
                        ask(Relation.EXPRESSION, Phrases.of(start.state()), Phrases.of(it.tree()));
                    case ParsedProgram it
                    when it.tree() instanceof Program.Imperative program ->
                        imperative(program, new Invocation(it, start, host), takesSteps);
                    case ParsedProgram it -> functional(new Invocation(it, start, host), calculus);
                });
    }

    /** The type of a functional program. */
    public static Goal typing(mini.core.Phrase parsed, Map<String, Type> assumptions) {
        if (!(parsed instanceof ParsedProgram program && program.tree() instanceof Program.Functional(Term body))) {
            throw Refusal.usage("typing trees are for the functional languages, not "
                    + parsed.language().title());
        }
        Map<String, Phrase> context = new LinkedHashMap<>();
        assumptions.forEach((name, type) -> context.put(name, Phrases.of(type)));
        return new Goal(
                new Calculus(parsed.language(), Calculus.Style.TYPES),
                ask(Relation.TYPING, Table.of(context), Phrases.of(body, true)));
    }

    private static Judgment ask(Relation relation, Phrase context, Phrase subject) {
        return new Judgment(relation, context, subject, Phrase.Meta.HOLE);
    }

    private static Judgment imperative(Program.Imperative program, Invocation call, boolean takesSteps) {
        if (program.header().isPresent() && !takesSteps) {
            return ask(
                    Relation.PROGRAM,
                    new Phrase.Int(call.requiredInput()),
                    Phrases.of(program.header().get(), program.body()));
        }
        Judgment command = ask(Relation.COMMAND, Phrases.of(call.initialState()), Phrases.of(program.body()));
        return takesSteps ? Judgment.step(configuration(command), Phrase.Meta.HOLE) : command;
    }

    private static Judgment functional(Invocation call, Calculus calculus) {
        boolean dynamic = calculus.style() == Calculus.Style.DYNAMIC_SCOPE;
        Term term = call.shown(dynamic ? FunRules.Binding.DYNAMIC_SCOPE : FunRules.Binding.STATIC_SCOPE);
        Substitution substitution = new Substitution();
        if (calculus.relation() != Relation.ENVIRONMENT) {
            Term closed = substitution.close(term, call.start().environment());
            return ask(calculus.relation(), Node.NOTHING, Phrases.of(closed, false));
        }
        Map<String, Phrase> environment = new LinkedHashMap<>();
        for (Map.Entry<String, Value> variable : call.start().variables().entrySet()) {
            environment.put(variable.getKey(), Phrases.of(substitution.term(variable.getValue(), Span.NONE), false));
        }
        return ask(Relation.ENVIRONMENT, Table.of(environment), Phrases.of(term, false));
    }

    static Phrase configuration(Judgment command) {
        return Node.of(Form.CONFIGURATION, command.subject(), command.context());
    }
}
