package mini.semantics.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.judgment.Sequences;
import mini.semantics.judgment.Sort;
import mini.semantics.judgment.Table;
import org.jspecify.annotations.Nullable;

/**
 * Solves equations between phrases. A function in a rule, such as {@code σ[x ↦ n]}, becomes a side condition that waits
 * until its arguments are known. So one rule serves to check a line, to check it as far as its holes allow, and to search.
 */
public final class Unifier {
    /** A state to go back to. */
    public record Mark(int bound, List<Judgment> waiting) {}

    private final Calculus calculus;
    private final Budget budget;
    private final SideConditions conditions;
    private final List<@Nullable Phrase> values = new ArrayList<>();
    private final List<Phrase.Unknown> trail = new ArrayList<>();
    private List<Judgment> waiting = List.of();

    /** When {@code inferring}, an unknown type may be anything. Otherwise it is a hole, which is yet to be filled. */
    public Unifier(Calculus calculus, Budget budget, boolean inferring) {
        this.calculus = calculus;
        this.budget = budget;
        this.conditions = new SideConditions(this, budget, inferring);
    }

    Schemes schemes() {
        return conditions.schemes();
    }

    public Mark mark() {
        return new Mark(trail.size(), waiting);
    }

    public void undo(Mark mark) {
        while (trail.size() > mark.bound()) {
            values.set(trail.removeLast().number(), null);
        }
        waiting = mark.waiting();
    }

    Phrase.Unknown fresh(Sort sort) {
        values.add(null);
        return new Phrase.Unknown(values.size() - 1, sort);
    }

    /** With an unknown for each hole. */
    public Judgment instantiate(Judgment judgment) {
        return instantiate(judgment, new HashMap<>());
    }

    /** With an unknown for each metavariable. {@code scope} keeps them the same throughout a rule. */
    public Judgment instantiate(Judgment judgment, Map<Phrase, Phrase> scope) {
        return judgment.map(part -> instantiate(part, scope));
    }

    private Phrase instantiate(Phrase pattern, Map<Phrase, Phrase> scope) {
        if (pattern.isGround()) {
            return pattern;
        }
        budget.spend(1);
        return switch (pattern) {
            case Phrase.Meta meta ->
                meta.equals(Phrase.Meta.HOLE) ? fresh(Sort.ANY) : scope.computeIfAbsent(meta, _ -> fresh(meta.sort()));
            case Table table -> table.map(value -> instantiate(value, scope));
            case Node node
            when node.form().isFunction() -> {
                Phrase result = fresh(Sort.ANY);
                assume(new Judgment(Relation.IS, Node.NOTHING, node.map(part -> instantiate(part, scope)), result));
                yield result;
            }
            case Node node -> node.map(part -> instantiate(part, scope));
            default -> pattern;
        };
    }

    /** Adds a side condition, for {@link #settle} to decide. */
    public void assume(Judgment condition) {
        List<Judgment> more = new ArrayList<>(waiting);
        more.add(condition);
        waiting = more;
    }

    /** Decides the side conditions that can be decided. False if one fails. */
    public boolean settle() {
        for (int i = 0; i < waiting.size(); i++) {
            switch (conditions.decide(waiting.get(i))) {
                case FAILS -> {
                    return false;
                }
                case HOLDS -> {
                    List<Judgment> fewer = new ArrayList<>(waiting);
                    fewer.remove(i);
                    waiting = fewer;
                    i = -1;
                }
                case WAITS -> {}
            }
        }
        return true;
    }

    public boolean isSettled() {
        return waiting.isEmpty();
    }

    public boolean unify(Judgment a, Judgment b) {
        return unifyQuestions(a, b) && unify(a.result(), b.result());
    }

    public boolean unifyQuestions(Judgment a, Judgment b) {
        return a.relation() == b.relation() && unify(a.subject(), b.subject()) && unify(a.context(), b.context());
    }

    /** After a failure, some unknowns may have been bound: go back to a mark. */
    public boolean unify(Phrase first, Phrase second) {
        Phrase a = head(first);
        Phrase b = head(second);
        budget.spend(1);
        if (a instanceof Phrase.Unknown left && b instanceof Phrase.Unknown right) {
            return left.equals(right)
                    || (left.sort().includes(right.sort())
                            ? set(left, right)
                            : right.sort().includes(left.sort()) && set(right, left));
        } else if (a instanceof Phrase.Unknown unknown) {
            return bind(unknown, b);
        } else if (b instanceof Phrase.Unknown unknown) {
            return bind(unknown, a);
        } else if (a.isGround() && b.isGround()) {
            return Sequences.alike(a, b);
        } else if (a.is(Form.SEQUENCE) && resolve(a).isGround() && resolve(b).isGround()) {
            return Sequences.alike(resolve(a), resolve(b));
        } else if (a instanceof Node left && b instanceof Node right) {
            boolean same = left.form() == right.form()
                    && left.parts().size() == right.parts().size();
            for (int i = 0; same && i < left.parts().size(); i++) {
                same = unify(left.part(i), right.part(i));
            }
            return same;
        }
        return a instanceof Table left
                && b instanceof Table right
                && left.entries().size() == right.entries().size()
                && left.entries().entrySet().stream().allMatch(entry -> {
                    Phrase other = right.entries().get(entry.getKey());
                    return other != null && unify(entry.getValue(), other);
                });
    }

    private boolean bind(Phrase.Unknown unknown, Phrase value) {
        // What sort a phrase has may hang on its operator, or on the name that a `letfun` ends with.
        Phrase top = !value.isGround() && value instanceof Node node && (node.is(Form.BINARY) || node.is(Form.LETFUN))
                ? node.map(this::head)
                : value;
        return unknown.sort().admits(top, calculus) && !occurs(unknown, value) && set(unknown, value);
    }

    private boolean set(Phrase.Unknown unknown, Phrase value) {
        values.set(unknown.number(), value);
        return trail.add(unknown);
    }

    private boolean occurs(Phrase.Unknown unknown, Phrase phrase) {
        Phrase head = head(phrase);
        budget.spend(1);
        return !head.isGround()
                && switch (head) {
                    case Node node -> node.parts().stream().anyMatch(part -> occurs(unknown, part));
                    case Table table -> table.entries().values().stream().anyMatch(value -> occurs(unknown, value));
                    default -> head.equals(unknown);
                };
    }

    /** What an unknown stands for, at the top only. */
    Phrase head(Phrase phrase) {
        Phrase head = phrase;
        while (head instanceof Phrase.Unknown unknown) {
            Phrase value = values.get(unknown.number());
            if (value == null) {
                break;
            }
            head = value;
        }
        return head;
    }

    /** With all that is known put in. */
    public Phrase resolve(Phrase phrase) {
        Phrase head = head(phrase);
        budget.spend(1);
        return switch (head) {
            case Node node when !node.isGround() -> node.map(this::resolve);
            case Table table when !table.isGround() -> table.map(this::resolve);
            default -> head;
        };
    }

    public Judgment resolve(Judgment judgment) {
        return judgment.map(this::resolve);
    }
}
