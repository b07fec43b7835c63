package mini.playground.bundle;

import java.util.Map;
import mini.playground.answer.Answers;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Operation;
import mini.playground.answer.Question;
import mini.playground.teavm.JavaScript;
import mini.playground.view.VerifyAnswer;
import mini.playground.view.WpAnswer;
import mini.semantics.logic.Prover;
import org.teavm.jso.JSExport;

/**
 * The root of {@code proofs.js}. The built-in solver settles most proofs, and Princess is several times as large as all
 * the rest. So this bundle gives up at the first query that needs it, and the page asks {@link ProverBundle} instead.
 */
public final class ProofsBundle {
    static final String REFERRAL = "{\"referral\":\"prover\",\"problems\":[]}";

    private static final Map<String, Operation> OPERATIONS = Map.of("wp", WpAnswer::of, "verify", VerifyAnswer::of);

    private static final class ProverNeeded extends RuntimeException {}

    private ProofsBundle() {}

    @JSExport
    public static void answer(String[] pairs, JavaScript.Reply reply) {
        JavaScript.translateStackOverflow();
        reply.send(answerTo(Question.of(pairs)));
    }

    static String answerTo(Question question) {
        try {
            return answerTo(question, (_, _) -> {
                throw new ProverNeeded();
            });
        } catch (ProverNeeded _) {
            return REFERRAL;
        }
    }

    static String answerTo(Question question, Prover prover) {
        return Answers.answer(OPERATIONS, question, new BrowserHost(prover));
    }
}
