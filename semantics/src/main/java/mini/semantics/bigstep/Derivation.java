package mini.semantics.bigstep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** One judgment of a proof tree, with the rule that concludes it and that rule's premises. */
public final class Derivation {
    public enum Status {
        PROVED,
        /** A fact such as {@code 5 is 3+2}, which has no rule. */
        SIDE_CONDITION,
        /** No rule proves this judgment, although every premise shown is proved. */
        STUCK,
        /** The search stopped here at a limit. */
        CUT,
        /** The same goal stands below it, so the search would never end. */
        RECURS,
        /** It has no result because a premise is stuck or cut. */
        UNFINISHED
    }

    /** A piece of a judgment, to be written later and only if it is shown. */
    public interface Text {
        Formula in(Notation notation);
    }

    private final Span span;
    private final Text question;
    private final List<Derivation> premises = new ArrayList<>(0);
    private @Nullable Text answer;
    private @Nullable String rule;
    private Status status = Status.UNFINISHED;

    /** {@code question} is the judgment up to its result. */
    Derivation(Span span, Text question) {
        this.span = span;
        this.question = question;
    }

    public static Derivation sideCondition(Span span, Text fact) {
        Derivation leaf = new Derivation(span, fact);
        leaf.status = Status.SIDE_CONDITION;
        return leaf;
    }

    /** A node whose premises are already known. It has its answer only if it and all of them hold. */
    public static Derivation of(
            Span span, String rule, Text question, Text answer, List<Derivation> premises, boolean isStuck) {
        Derivation node = new Derivation(span, question);
        node.rule = rule;
        node.premises.addAll(premises);
        if (isStuck) {
            node.status = Status.STUCK;
        } else if (premises.stream()
                .allMatch(premise -> premise.status == Status.PROVED || premise.status == Status.SIDE_CONDITION)) {
            node.conclude(answer);
        }
        return node;
    }

    /** A node as someone wrote it, whatever its premises say. It shows {@code ?} for what it lacks. */
    public static Derivation written(
            Span span,
            Status status,
            Optional<String> rule,
            Text question,
            Optional<Text> answer,
            List<Derivation> premises) {
        Derivation node = new Derivation(span, question);
        node.status = status;
        node.rule = rule.orElse(null);
        node.answer = answer.orElse(null);
        node.premises.addAll(premises);
        return node;
    }

    /** The same judgment over other premises, perhaps without its result or its rule. */
    public Derivation with(boolean keepsAnswer, boolean keepsRule, List<Derivation> others) {
        Optional<Text> kept = Optional.ofNullable(answer).filter(_ -> keepsAnswer);
        return written(span, status, rule().filter(_ -> keepsRule), question, kept, others);
    }

    public Span span() {
        return span;
    }

    /** Empty for a side condition, and where the search stopped before it could tell which rule applies. */
    public Optional<String> rule() {
        return Optional.ofNullable(rule);
    }

    public Status status() {
        return status;
    }

    public List<Derivation> premises() {
        return Collections.unmodifiableList(premises);
    }

    /** The judgment up to its result. */
    public Formula question(Notation notation) {
        return question.in(notation);
    }

    public Optional<Formula> answer(Notation notation) {
        return Optional.ofNullable(answer).map(result -> result.in(notation));
    }

    public Formula judgment(Notation notation) {
        Formula judgment = new Formula().add(question.in(notation));
        if (answer != null) {
            return judgment.add(answer.in(notation));
        }
        return status == Status.SIDE_CONDITION ? judgment : judgment.symbol("?");
    }

    void add(Derivation premise) {
        premises.add(premise);
    }

    void setRule(String name) {
        rule = name;
    }

    void setStatus(Status newStatus) {
        status = newStatus;
    }

    void conclude(Text result) {
        answer = result;
        status = Status.PROVED;
    }
}
