package mini.compiler.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.compiler.graph.Graph;
import mini.compiler.graph.Statement;

/** The definitions that some path has not overwritten. Starting from none gives the least solution. */
public final class Reaching<S extends Statement> implements Analysis<S, IntSet> {
    /** A write of the name in a block, or in none for an input. Sets hold its place in {@link #definitions}. */
    public record Definition(String name, Optional<Integer> block) {}

    private final List<Definition> definitions = new ArrayList<>();
    private final IdentityHashMap<S, Integer> numbers = new IdentityHashMap<>();
    private final Map<String, IntSet> definitionsOf = new HashMap<>();
    private IntSet inputs = IntSet.EMPTY;

    public Reaching(Graph<S> graph) {
        for (String input : graph.inputs()) {
            inputs = inputs.with(add(new Definition(input, Optional.empty())));
        }
        for (int number = 0; number < graph.size(); number++) {
            Optional<Integer> block = Optional.of(number);
            for (S statement : graph.block(number).statements()) {
                statement.writes().ifPresent(name -> numbers.put(statement, add(new Definition(name, block))));
            }
        }
    }

    private int add(Definition definition) {
        definitionsOf.merge(definition.name(), IntSet.EMPTY.with(definitions.size()), IntSet::union);
        definitions.add(definition);
        return definitions.size() - 1;
    }

    public List<Definition> definitions() {
        return definitions;
    }

    @Override
    public Direction direction() {
        return Direction.FORWARD;
    }

    @Override
    public IntSet boundary() {
        return inputs;
    }

    @Override
    public IntSet initial() {
        return IntSet.EMPTY;
    }

    @Override
    public IntSet join(IntSet left, IntSet right) {
        return left.union(right);
    }

    /** after = generated ∪ (before − killed) */
    @Override
    public IntSet transfer(S statement, IntSet before) {
        Integer generated = numbers.get(statement);
        if (generated == null) {
            return before;
        }
        IntSet killed = definitionsOf.getOrDefault(definitions.get(generated).name(), IntSet.EMPTY);
        return before.minus(killed).with(generated);
    }
}
