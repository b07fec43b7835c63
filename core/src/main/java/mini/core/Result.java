package mini.core;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.syntax.text.Diagnostic;

/** What a request gave. It can have both a value and errors, as a derivation that got stuck does. */
public record Result<T>(Status status, Optional<T> value, List<Problem> problems) {
    public static <T> Result<T> of(T value) {
        return of(value, List.of());
    }

    /** With the status of its worst problem. */
    public static <T> Result<T> of(T value, List<Problem> problems) {
        return new Result<>(worst(problems), Optional.of(value), problems);
    }

    public static <T> Result<T> failed(List<Problem> problems) {
        return new Result<>(worst(problems), Optional.empty(), problems);
    }

    private static Status worst(List<Problem> problems) {
        return problems.stream().map(Problem::status).reduce(Status.SUCCESS, Status::worst);
    }

    /** Goes on with the value, if there is one, and keeps the problems so far. */
    public <U> Result<U> then(Function<T, Result<U>> next) {
        if (value.isEmpty()) {
            return new Result<>(status, Optional.empty(), problems);
        }
        Result<U> later = next.apply(value.get());
        return new Result<>(
                status.worst(later.status),
                later.value,
                Stream.concat(problems.stream(), later.problems.stream()).toList());
    }

    public <U> Result<U> map(Function<T, U> change) {
        return new Result<>(status, value.map(change), problems);
    }

    /** The value, for a request that needs it to go on. Warnings are dropped. */
    public T orRefuse() {
        return value.orElseThrow(() -> new Refusal(problems));
    }

    /** The problems that have a place. */
    public List<Diagnostic> diagnostics() {
        return problems.stream()
                .flatMap(problem -> problem instanceof Problem.Located it ? Stream.of(it.diagnostic()) : Stream.empty())
                .toList();
    }
}
