package mini.semantics.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** A term or a binding occurrence of a name, with its type. */
public record TypedSpan(Span span, String type) {
    private static final int LONGEST_TYPE = 400;

    private record Candidate(Span span, TypeNode type) {}

    /** The shortest that holds the offset or ends at it. */
    static Optional<TypedSpan> at(int offset, TypedTerm root, Language language) {
        List<Candidate> candidates = new ArrayList<>();
        for (Deque<TypedTerm> rest = new ArrayDeque<>(List.of(root)); !rest.isEmpty(); ) {
            TypedTerm node = rest.pop();
            rest.addAll(node.premises());
            candidates.add(new Candidate(node.term().span(), node.type()));
            candidates.addAll(binders(node));
        }
        return candidates.stream()
                .filter(it -> it.span().start() <= offset && offset <= it.span().end())
                .filter(it -> it.span().start() < it.span().end())
                .min(Comparator.comparingInt(
                                (Candidate it) -> it.span().end() - it.span().start())
                        .thenComparingInt(it -> -it.span().start()))
                .map(it -> new TypedSpan(it.span(), new TypeNames(language).show(it.type(), LONGEST_TYPE)));
    }

    private static List<Candidate> binders(TypedTerm node) {
        List<TypedTerm> premises = node.premises();
        return switch (node.term()) {
            case Term.Fun function -> List.of(binder(function.parameter(), premises.getFirst()));
            case Term.Let let -> List.of(binder(let.name(), premises.getLast()));
            case Term.LetFun let ->
                List.of(
                        binder(let.name(), premises.getLast()),
                        binder(let.function().parameter(), premises.getFirst()));
            default -> List.of();
        };
    }

    /** The name is the last entry in the context of its scope. */
    private static Candidate binder(Name name, TypedTerm scope) {
        return new Candidate(name.span(), requireNonNull(scope.context()).scheme.type());
    }
}
