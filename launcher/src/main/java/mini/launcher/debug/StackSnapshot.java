package mini.launcher.debug;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.SuspendedEvent;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.core.Limits;
import mini.core.Problem;
import mini.core.Result;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.core.run.Watch;
import mini.semantics.explore.CurlyMode;
import mini.semantics.value.Value;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Span;

/** The stack of a stopped program, innermost call first. It is a copy, as Truffle's may be read only on its own thread. */
record StackSnapshot(List<Call> calls) {
    /** How the program is read, and so its watches too. */
    record Dialect(Language language, CurlyMode mode) {}

    /** A function has no {@code value} outside the engine: it can be shown but not called. */
    record Variable(String shown, Optional<Value> value) {}

    record Call(String function, Span span, SequencedMap<String, Variable> variables, Dialect dialect) {
        Call at(Span place) {
            return new Call(function, place, variables, dialect);
        }

        Result<RuntimeValue> evaluate(String expression) {
            SequencedMap<String, Value> values = new LinkedHashMap<>();
            variables.forEach((name, variable) -> variable.value().ifPresent(value -> values.put(name, value)));
            Result<RuntimeValue> result = new Watch(expression, dialect.language(), dialect.mode(), Start.with(values))
                    .answer(() -> Limits.LARGE_STACK);
            return result.diagnostics().stream()
                    .filter(error -> error.kind() == Diagnostic.Kind.UNBOUND_VARIABLE)
                    .map(error -> expression.substring(
                            error.span().start(), error.span().end()))
                    .filter(variables::containsKey)
                    .findFirst()
                    .map(Call::cannotUse)
                    .orElse(result);
        }

        private static Result<RuntimeValue> cannotUse(String function) {
            return Result.failed(
                    List.of(Problem.usage("a watch cannot use the program's function `" + function + "`")));
        }

        Result<String> show(String expression) {
            Variable known = variables.get(expression.strip());
            return known != null
                    ? Result.of(known.shown())
                    : evaluate(expression).map(RuntimeValue::show);
        }
    }

    static StackSnapshot of(SuspendedEvent event, Dialect dialect) {
        List<Call> calls = new ArrayList<>();
        for (DebugStackFrame frame : event.getStackFrames()) {
            // The steps that collect a curried function's arguments have no place in the source.
            if (!frame.isInternal() && frame.getSourceSection() != null) {
                calls.add(call(frame, dialect));
            }
        }
        // At an error, the innermost call is at the place that the message names.
        Optional.ofNullable(event.getException())
                .map(DebugException::getExceptionObject)
                .map(DebugValue::getSourceLocation)
                .filter(_ -> !calls.isEmpty())
                .ifPresent(place -> calls.set(0, calls.getFirst().at(span(place))));
        return new StackSnapshot(calls);
    }

    static Call call(DebugStackFrame frame, Dialect dialect) {
        SequencedMap<String, Variable> variables = new LinkedHashMap<>();
        DebugScope scope = frame.getScope();
        for (DebugValue value : scope == null ? List.<DebugValue>of() : scope.getDeclaredValues()) {
            variables.put(value.getName(), variable(value));
        }
        return new Call(frame.getName(), span(frame.getSourceSection()), variables, dialect);
    }

    private static Span span(SourceSection section) {
        return new Span(section.getCharIndex(), section.getCharEndIndex());
    }

    private static Variable variable(DebugValue value) {
        if (!value.isNumber() && !value.isBoolean()) {
            return new Variable(value.toDisplayString(), Optional.empty());
        }
        RuntimeValue known = value.isNumber()
                ? new RuntimeValue.Int(value.asBigInteger())
                : new RuntimeValue.Bool(value.asBoolean());
        return new Variable(known.show(), known.literal());
    }
}
