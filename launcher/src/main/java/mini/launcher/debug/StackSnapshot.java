package mini.launcher.debug;

import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugStackFrame;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.SuspendedEvent;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.value.Environment;
import mini.semantics.value.Stuck;
import mini.semantics.value.Value;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.text.Numerals;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** The stack of a stopped program, innermost call first. It is a copy, as Truffle's may be read only on its own thread. */
record StackSnapshot(List<Call> calls) {
    record Call(String function, Span span, SequencedMap<String, String> variables) {
        /** Evaluates by the rules, so it cannot disturb the program. Functions can be shown but not called. */
        String evaluate(String expression) {
            String known = variables.get(expression.strip());
            if (known != null) {
                return known;
            }
            Parsed<Program> parsed = Parser.parse(new SourceText("expression", expression), Language.MINIFUN);
            Program program = parsed.tree()
                    .orElseThrow(() -> new Stuck(parsed.diagnostics().getFirst()));
            Environment environment = Environment.EMPTY;
            for (Map.Entry<String, String> variable : variables.entrySet()) {
                String text = variable.getValue();
                if (text.equals("true") || text.equals("false")) {
                    environment = environment.with(variable.getKey(), new Value.Bool(text.equals("true")));
                } else if (Numerals.parse(text).isPresent()) {
                    environment = environment.with(
                            variable.getKey(),
                            new Value.Int(Numerals.parse(text).get()));
                }
            }
            return FunRules.of(Language.MINIFUN, FunRules.Binding.STATIC_SCOPE, DerivationSearch.resultOnly(MAX_STEPS))
                    .run(((Program.Functional) program).body(), environment)
                    .show();
        }
    }

    private static final long MAX_STEPS = 1_000;

    static StackSnapshot of(SuspendedEvent event) {
        List<Call> calls = new ArrayList<>();
        for (DebugStackFrame frame : event.getStackFrames()) {
            // The steps that collect a curried function's arguments have no place in the source.
            if (!frame.isInternal() && frame.getSourceSection() != null) {
                calls.add(call(frame));
            }
        }
        return new StackSnapshot(calls);
    }

    static Call call(DebugStackFrame frame) {
        SequencedMap<String, String> variables = new LinkedHashMap<>();
        DebugScope scope = frame.getScope();
        for (DebugValue value : scope == null ? List.<DebugValue>of() : scope.getDeclaredValues()) {
            variables.put(
                    value.getName(), value.isNumber() ? value.asBigInteger().toString() : value.toDisplayString());
        }
        SourceSection section = frame.getSourceSection();
        return new Call(frame.getName(), new Span(section.getCharIndex(), section.getCharEndIndex()), variables);
    }
}
