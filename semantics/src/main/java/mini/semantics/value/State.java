package mini.semantics.value;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;

/** An imperative memory σ: immutable, in order of first assignment. */
public final class State {
    public static final State EMPTY = new State(new String[0], new BigInteger[0]);

    private final String[] names;
    private final BigInteger[] values;

    private State(String[] names, BigInteger[] values) {
        this.names = names;
        this.values = values;
    }

    public Optional<BigInteger> get(String name) {
        int index = names().indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(values[index]);
    }

    /** σ[x ↦ n]. */
    public State with(String name, BigInteger value) {
        int index = names().indexOf(name);
        String[] newNames = names;
        if (index < 0) {
            index = names.length;
            newNames = Arrays.copyOf(names, index + 1);
            newNames[index] = name;
        }
        BigInteger[] newValues = Arrays.copyOf(values, newNames.length);
        newValues[index] = value;
        return new State(newNames, newValues);
    }

    public List<String> names() {
        return Collections.unmodifiableList(Arrays.asList(names));
    }

    public SequencedMap<String, BigInteger> toMap() {
        SequencedMap<String, BigInteger> map = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            map.put(names[i], values[i]);
        }
        return map;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof State state && Arrays.equals(values, state.values) && Arrays.equals(names, state.names);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return toMap().entrySet().stream()
                .map(entry -> entry.getKey() + " ↦ " + entry.getValue())
                .collect(joining(", ", "{", "}"));
    }
}
