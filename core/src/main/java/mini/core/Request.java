package mini.core;

import java.util.List;
import mini.syntax.text.Cancellation;

/** One thing that a user can ask. Interrupting the thread that answers it cancels it. */
public interface Request<T> {
    /** The work itself, which may end early with a {@link Refusal}. Front ends call {@link #answer}. */
    Result<T> attempt(Host host);

    default Result<T> answer(Host host) {
        try {
            return Advice.inWordsOf(host, attempt(host));
        } catch (Refusal refusal) {
            return Advice.inWordsOf(host, Result.failed(refusal.problems()));
        } catch (Cancellation _) {
            return Result.failed(List.of(Problem.INTERRUPTED));
        } catch (StackOverflowError _) {
            return Result.failed(List.of(Problem.TOO_DEEP));
        }
    }
}
