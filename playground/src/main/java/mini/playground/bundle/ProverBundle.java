package mini.playground.bundle;

import mini.playground.answer.Question;
import mini.playground.teavm.JavaScript;
import mini.playground.teavm.ProverClock;
import org.teavm.jso.JSExport;

/** The root of {@code prover.js}: the operations of {@link ProofsBundle}, with Princess. */
public final class ProverBundle {
    private ProverBundle() {}

    /** Princess waits for a thread of its own, and under TeaVM only a thread can wait. */
    @JSExport
    public static void answer(String[] pairs, JavaScript.Reply reply) {
        JavaScript.translateStackOverflow();
        new Thread(() -> reply.send(ProofsBundle.answerTo(Question.of(pairs), ProverClock.princess()))).start();
    }
}
