package mini.core.exercise;

import java.util.List;
import java.util.Optional;
import mini.core.Host;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.semantics.grade.Submission;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Relation;
import mini.semantics.outline.Heading;
import mini.syntax.text.SourceText;
import mini.syntax.text.Typography;
import mini.syntax.tree.Language;

/**
 * A judgment or a configuration in the place of a program, or the goal of a {@code .deriv} file. Ask it of a text that
 * is no program: the value is empty if the text is not meant as a judgment either.
 */
public record ReadGoal(SourceText source, Heading given) implements Request<Optional<Goal>> {
    private static final List<String> UNMISTAKABLE = List.of("⟨", "⊢", "|-", "⇓", "==>", "•");

    @Override
    public Result<Optional<Goal>> attempt(Host host) {
        String text = Typography.plain(source.text()).replace("\uFEFF", "").strip();
        boolean hasHeading = text.startsWith("lang ") || text.contains("\nlang ");
        boolean isMeant = hasHeading
                || text.startsWith("<")
                || text.startsWith(".;")
                || UNMISTAKABLE.stream().anyMatch(text::contains);
        Heading heading = hasHeading || given.language().isPresent()
                ? given
                : new Heading(Optional.of(language(text)), given.dynamicScope(), given.smallStep());
        Result<Submission> read = new ReadExercise(source, heading).attempt(host);
        if (!isMeant && read.value().filter(ReadGoal::isEvaluation).isEmpty()) {
            return Result.of(Optional.empty());
        }
        return read.map(submission -> Optional.of(goal(submission)));
    }

    /** A program with a slip, such as {@code x => x + 1}, may read as a judgment, but not as one that gives a value. */
    private static boolean isEvaluation(Submission submission) {
        Judgment goal = submission.goal().orElseThrow();
        return submission.tree().isPresent()
                && !goal.relation().isSideCondition()
                && (goal.result().equals(Phrase.Meta.HOLE)
                        || goal.result().is(Form.FUN)
                        || submission.calculus().isValue(goal.result()));
    }

    /** The course whose notation it is. */
    private static Language language(String text) {
        String packed = text.replace(" ", "");
        if (text.startsWith("<") || text.startsWith("⟨")) {
            return List.of("[", "σ", "def").stream().anyMatch(start -> packed.startsWith(start, 1))
                    ? Language.MINIIMP
                    : Language.SIMP;
        } else if (text.contains(";")) {
            return Language.MICROCAML;
        } else if (text.contains("\\") || text.contains("λ")) {
            return Language.LAMBDA;
        } else if (List.of("⊢Int", "⊢Bool", "|-Int", "|-Bool").stream().anyMatch(packed::endsWith)) {
            return Language.EXP;
        }
        boolean hasTurnstile = text.contains("⊢") || text.contains("|-");
        boolean endsByArrow = Math.max(text.lastIndexOf("→"), text.lastIndexOf("->"))
                > Math.max(text.lastIndexOf("⇒"), text.lastIndexOf("=>"));
        return hasTurnstile || (endsByArrow && !text.contains("⇒")) ? Language.MINIFUN : Language.MICROCAML;
    }

    private Goal goal(Submission submission) {
        Judgment judgment = submission.goal().orElseThrow();
        Language language = submission.calculus().language();
        if (judgment.relation().isSideCondition()) {
            throw Refusal.usage("a side condition has no derivation");
        } else if (!judgment.hasGroundQuestion()) {
            throw Refusal.usage("only the result of the judgment may be a hole");
        } else if (submission.tree().isPresent()) {
            return new Goal(submission.calculus(), judgment);
        } else if (judgment.subject() instanceof Node pair && pair.is(Form.CONFIGURATION)) {
            return new Goal(
                    new Calculus(language, Calculus.Style.BIG_STEP),
                    new Judgment(Relation.COMMAND, pair.part(1), pair.part(0), Phrase.Meta.HOLE));
        }
        return new Goal(
                new Calculus(language, Calculus.Style.SUBSTITUTION),
                new Judgment(Relation.SUBSTITUTION, Node.NOTHING, judgment.subject(), Phrase.Meta.HOLE));
    }
}
