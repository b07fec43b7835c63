package mini.core;

/** A request about a text that has parsed. */
public interface PhraseRequest<T> extends Request<T> {
    Phrase phrase();

    @Override
    default Result<T> answer(Host host) {
        return Advice.added(Request.super.answer(host), phrase(), host);
    }
}
