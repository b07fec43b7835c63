package mini.language.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import mini.syntax.text.SourceText;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** The calls that were waiting for a result when an error came, innermost first. Each call site is listed once. */
public final class CallTrace {
    private static final int SHOWN_SITES = 8;

    private final SequencedMap<SourceSection, Long> counts = new LinkedHashMap<>();

    @TruffleBoundary
    public void add(SourceSection call, long times) {
        counts.merge(call, times, Long::sum);
    }

    String render() {
        StringBuilder out = new StringBuilder();
        int shown = 0;
        long hidden = 0;
        Map<Source, SourceText> texts = new HashMap<>();
        for (Map.Entry<SourceSection, Long> entry : counts.entrySet()) {
            if (shown++ >= SHOWN_SITES) {
                hidden += entry.getValue();
                continue;
            }
            SourceSection call = entry.getKey();
            SourceText text = texts.computeIfAbsent(call.getSource(), Sources::text);
            Span span = new Span(call.getCharIndex(), call.getCharEndIndex());
            String times = entry.getValue() == 1 ? "" : ", " + Wording.count(entry.getValue(), "time");
            out.append("in `" + text.snippet(span) + "` at " + text.location(span) + times + "\n");
        }
        return hidden == 0 ? out.toString() : out + "and " + Wording.count(hidden, "more call") + "\n";
    }
}
