package mini.launcher.command;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import mini.core.Status;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.text.SourceText;

/** Does a command's work on several programs. A failure in one is reported, and does not stop the others. */
final class EachSource {
    private EachSource() {}

    static Status run(List<Supplier<SourceText>> sources, Streams streams, Function<SourceText, Status> work) {
        Status status = Status.SUCCESS;
        for (Supplier<SourceText> source : sources) {
            try {
                status = status.worst(work.apply(source.get()));
            } catch (Failure failure) {
                streams.report(failure.text());
                status = status.worst(failure.status());
            }
        }
        return status;
    }
}
