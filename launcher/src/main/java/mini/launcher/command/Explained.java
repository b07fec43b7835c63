package mini.launcher.command;

import java.util.Optional;
import mini.core.Phrase;
import mini.core.Result;
import mini.core.Status;
import mini.core.exercise.Goal;
import mini.core.exercise.ReadGoal;
import mini.core.program.ParsePhrase;
import mini.launcher.io.Failure;
import mini.semantics.judgment.Calculus;
import mini.semantics.outline.Heading;
import mini.semantics.rules.RuleFile;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;

/** What {@code derive} and {@code trace} are given: a program, or a judgment in its place. */
sealed interface Explained {
    Language language();

    record Program(Phrase phrase) implements Explained {
        @Override
        public Language language() {
            return phrase.language();
        }
    }

    record Judgment(Goal goal) implements Explained {
        @Override
        public Language language() {
            return goal.calculus().language();
        }
    }

    /** A text that is both is a program, unless its file is a derivation. */
    static Explained read(
            SourceText source,
            ProgramArguments arguments,
            Heading given,
            Optional<RuleFile> rules,
            Subcommand command) {
        Heading heading = rules.map(file -> file.heading(given)).orElse(given);
        Result<Phrase> program =
                command.host.ask(new ParsePhrase(arguments.source.textOrJudgment(source, heading.language())));
        if (program.status() == Status.PROGRAM_AT_FAULT || SourceOptions.isDerivation(source.name())) {
            Optional<Goal> goal = command.require(new ReadGoal(source, heading));
            if (goal.isPresent()) {
                command.warnIdle(!arguments.settings.isEmpty(), "--set", "on a judgment");
                command.warnIdle(arguments.start().input().isPresent(), "INPUT", "on a judgment");
                return new Judgment(goal.get());
            }
        }
        Phrase phrase = command.require(_ -> program);
        if (rules.isPresent() && rules.get().language() != phrase.language()) {
            throw Failure.usage("the rules are for " + rules.get().language().title() + ", but the program is in "
                    + phrase.language().title());
        }
        return new Program(phrase);
    }

    static void warnIfIdle(Optional<RuleFile> rules, Calculus calculus, Subcommand command) {
        command.warnIdle(
                rules.filter(file -> !file.changes(calculus)).isPresent(),
                "--rules",
                "here: the file changes none of " + calculus.title());
    }
}
