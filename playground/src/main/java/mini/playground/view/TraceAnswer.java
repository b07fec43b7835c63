package mini.playground.view;

import java.util.List;
import java.util.Optional;
import mini.core.Configuration;
import mini.core.Result;
import mini.core.explain.Trace;
import mini.core.render.Json;
import mini.core.render.LatexOptions;
import mini.core.render.TraceHtml;
import mini.core.render.TraceWriter;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;

/** The small steps. */
public final class TraceAnswer {
    private static final int MOST_STEPS = 1_000;

    private TraceAnswer() {}

    public static Result<Json.Content> of(Question question, BrowserHost host) {
        return trace(question, host)
                .map(stop -> written(Programs.language(question), host.steps(), stop, Format.of(question)));
    }

    /** The steps go to the host. */
    static Result<Optional<Diagnostic>> trace(Question question, BrowserHost host) {
        return Programs.phrase(question, host)
                .then(phrase -> new Trace(phrase, Programs.start(question), MOST_STEPS).answer(host));
    }

    private static Json.Content written(
            Language language, List<Configuration> steps, Optional<Diagnostic> stop, Format format) {
        if (format == Format.VIEW) {
            return Operation.raw(TraceHtml.data(language, steps));
        }
        StringBuilder text = new StringBuilder();
        TraceWriter writer = format == Format.LATEX
                ? TraceWriter.latex(language, LatexOptions.article(false), text::append)
                : TraceWriter.text(language, Format.COLUMNS, false, text::append);
        steps.forEach(writer::write);
        writer.finish(stop);
        return Operation.text(text.toString());
    }
}
