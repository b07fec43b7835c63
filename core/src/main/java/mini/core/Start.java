package mini.core;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import mini.semantics.explore.CurlyMode;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Value;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;
import mini.syntax.tree.Type;

/** What a program starts from: its input, if one is given, and the variables that are set. */
public record Start(Optional<BigInteger> input, SequencedMap<String, Value> variables) {
    public static final Start EMPTY =
            new Start(Optional.empty(), Collections.unmodifiableSequencedMap(new LinkedHashMap<>()));

    public static Start with(SequencedMap<String, Value> variables) {
        return new Start(Optional.empty(), variables);
    }

    /** Throws {@link Refusal} if a program of the language cannot start so. */
    public void check(Language language, CurlyMode mode, Host host) {
        variables.forEach((name, value) -> {
            String which = Parameter.VARIABLES.advice(host, "%s ") + name;
            if (value instanceof Value.Bool && (language == Language.MINIIMP || language == Language.SIMP)) {
                throw Refusal.usage(which + ": variables hold integers in " + language.title());
            } else if (mode.integers() != CurlyMode.Integers.UNBOUNDED
                    && value instanceof Value.Int(BigInteger number)
                    && number.bitLength() >= Integer.SIZE) {
                throw Refusal.usage(which + ": the value does not fit in 32 bits");
            }
        });
        if (input.isPresent() && (language == Language.SIMP || language == Language.CURLY)) {
            throw Refusal.usage("a " + language.title() + " program takes no input"
                    + Parameter.VARIABLES.advice(host, ": give variables their values with %s x=3"));
        }
    }

    /** For MiniImp and SIMP, once {@link #check} has passed. */
    public State state() {
        State state = State.EMPTY;
        for (Map.Entry<String, Value> variable : variables.entrySet()) {
            state = state.with(variable.getKey(), ((Value.Int) variable.getValue()).value());
        }
        return state;
    }

    public Environment environment() {
        Environment environment = Environment.EMPTY;
        for (Map.Entry<String, Value> variable : variables.entrySet()) {
            environment = environment.with(variable.getKey(), variable.getValue());
        }
        return environment;
    }

    /** The types of the variables that hold integers or booleans. */
    public SequencedMap<String, Type> types() {
        SequencedMap<String, Type> types = new LinkedHashMap<>();
        variables.forEach((name, value) -> {
            if (value instanceof Value.Int || value instanceof Value.Bool) {
                types.put(name, value instanceof Value.Int ? new Type.Int(Span.NONE) : new Type.Bool(Span.NONE));
            }
        });
        return types;
    }
}
