package mini.core.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.core.Programs;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.core.Status;
import mini.core.render.RunView;
import mini.core.run.Run;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** A session is a program given a piece at a time. */
class SessionProperties {
    private static final Set<RandomChoices.Feature> FEATURES = Set.of(RandomChoices.Feature.ALL_OPERATORS);
    private static final List<String> NAMES = List.of("a", "b", "c");

    /** Takes lines as a REPL does, and keeps the last reply. */
    private static final class Typist {
        Session session;
        List<Shown> shown = List.of();

        Typist(Language language) {
            session = Session.start(Optional.of(language));
        }

        Status enter(String entry) {
            Result<Session.Reply> result = session.enter(new SourceText("entry", entry))
                    .answer(Programs.HOST)
                    .then(work -> work.answer(Programs.HOST));
            result.value().ifPresent(reply -> {
                session = reply.next();
                shown = reply.shown();
            });
            return result.status();
        }

        void type(String text) {
            String pending = "";
            for (String line : text.split("\n", -1)) {
                pending = pending.isEmpty() ? line : pending + "\n" + line;
                if (!Entries.isUnfinished(pending, session)) {
                    Entries.split(pending, session)
                            .forEach(entry -> assertThat(enter(entry)).as(entry).isEqualTo(Status.SUCCESS));
                    pending = "";
                }
            }
            assertThat(pending).isEmpty();
        }
    }

    private static Result<Run.Answer> asFile(Language language, String text) {
        return new Run(Programs.parse(language, text), Start.EMPTY, RunOptions.DEFAULT).answer(Programs.HOST);
    }

    private static String sum(RandomChoices random) {
        return random.pick(NAMES)
                + random.pick(List.of(" + ", "\n  - ", " *\n", "\n- "))
                + random.pick(List.of("2", "f 3", "(f b)"));
    }

    @Property(tries = 300, seed = "31")
    void phrasesGiveWhatTheyGiveAsAFile(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, FEATURES);
        StringBuilder text = new StringBuilder("let a = 1;; let b = 2;;\nlet c = 3;;\nlet f x = x;;\n");
        for (int i = 0; i < 6; i++) {
            String binding = "let " + (random.oneIn(3) ? "f " : "") + random.pick(NAMES) + " = " + sum(random);
            text.append(
                            random.oneIn(3)
                                    ? binding + random.pick(List.of(" in ", "\nin ", " in\n")) + sum(random)
                                    : binding)
                    .append(random.pick(List.of(";;\n", "\n;;\n", ";; ", ";; (* next *)\n")));
        }
        String whole = text + "a + 1000 * b + 1000000 * f c;;";
        Typist typist = new Typist(Language.MICROCAML);
        typist.type(whole);
        assertThat(typist.shown.getLast().value().show())
                .as(whole)
                .isEqualTo(RunView.text(asFile(Language.MICROCAML, whole).orRefuse()));
    }

    @Property(tries = 300, seed = "32")
    void commandsGiveWhatTheyGiveAsAFileAndAFailedOneChangesNothing(@ForAll long seed, @ForAll boolean isCurly) {
        Language language = isCurly ? Language.CURLY : Language.SIMP;
        ImpGenerator generator =
                new ImpGenerator(new RandomChoices(seed, Set.of(RandomChoices.Feature.values())), language);
        Typist typist = new Typist(language);
        List<Command> succeeded = new ArrayList<>();
        for (Command command : List.of(
                new Command.Assign("x", new Expr.Num(1)),
                new Command.Assign("y", new Expr.Num(2)),
                generator.command(2),
                generator.command(2),
                generator.command(2))) {
            if (typist.enter(text(command, language)) == Status.SUCCESS) {
                succeeded.add(command);
            }
        }
        Statistics.collect(succeeded.size() == 5);
        Statistics.coverage(coverage ->
                Stream.of(true, false).forEach(all -> coverage.check(all).percentage(share -> share > 3)));
        String file = text(new Command.Sequence(succeeded, Span.NONE), language);
        Map<String, RuntimeValue> state = new HashMap<>();
        typist.session.all().forEach(shown -> state.put(shown.name(), shown.value()));
        assertThat(state)
                .as(file)
                .isEqualTo(((Run.FinalState) asFile(language, file).orRefuse()).variables());
    }

    private static String text(Command body, Language language) {
        return OneLine.of(
                new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty()), Style.of(language));
    }
}
