package mini.conform;

import java.math.BigInteger;
import java.util.Optional;
import mini.syntax.tree.Language;

/** The program under test. */
public interface Interpreter {
    /** How one run reads, and an excerpt of what it wrote that is safe to print. */
    record Run(Answer answer, String out, String err) {
        public static Run ended(Language language, String program, int exit, String out, String err) {
            String plain = ProcessText.plain(out);
            Answer answer = Answer.of(language, exit, ProcessText.withoutEcho(plain, program), ProcessText.plain(err));
            return stopped(answer, out, err);
        }

        public static Run stopped(Answer answer, String out, String err) {
            return new Run(
                    answer, ProcessText.excerpt(ProcessText.plain(out)), ProcessText.excerpt(ProcessText.plain(err)));
        }
    }

    Run run(String text, Optional<BigInteger> input);
}
