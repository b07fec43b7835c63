package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.semantics.check.FlowCheck;
import mini.semantics.check.Typing;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.tests.support.Answers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;

/** What {@code check} accepts does not get stuck in the ways that it promises to catch. */
class CheckProperties {
    private static final Context ENGINE = Context.newBuilder("miniimp", "minifun")
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    @Property(tries = 3000, seed = "5")
    void wellTypedProgramsDoNotGoWrong(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
        Term call = new Term.Apply(
                new TermGenerator(random, random.oneIn(3)).program(), new Term.Num(random.number(), Span.NONE));
        String text = OneLine.of(call, Style.of(Language.MINIFUN));
        Typing typing = new Typing(
                ((Program.Functional) Answers.reparse(text, Language.MINIFUN)).body(),
                new LinkedHashMap<>(),
                Language.MINIFUN);
        if (isAccepted(typing.errors())) {
            assertThat(Answers.ofEngine(() -> ENGINE.eval("minifun", text)))
                    .as(text)
                    .isNotIn("unbound-variable", "wrong-operand");
        }
    }

    @Property(tries = 1000, seed = "6")
    void programsBuiltByTypeAreAccepted(@ForAll long seed, @ForAll boolean annotated) {
        Term program = new TermGenerator(
                        new RandomChoices(seed, Set.of(RandomChoices.Feature.ALL_OPERATORS)), annotated)
                .program();
        Typing typing = new Typing(program, new LinkedHashMap<>(), Language.MINIFUN);
        assertThat(typing.errors())
                .as(OneLine.of(program, Style.of(Language.MINIFUN)))
                .isEmpty();
        assertThat(typing.type().orElseThrow())
                .isIn(annotated ? List.of("int -> int") : List.of("int -> int", "'a -> int", "'a -> 'a"));
    }

    @Property(tries = 3000, seed = "7")
    void acceptedCommandsReadNoUnsetVariable(@ForAll long seed, @ForAll boolean isCurly) {
        Language language = isCurly ? Language.CURLY : Language.SIMP;
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
        // Two of the four variables are left for the program to set.
        Command body = new Command.Sequence(
                new Command.Assign("x", new Expr.Num(1)),
                new Command.Assign("y", new Expr.Num(2)),
                new ImpGenerator(random, language).command(3));
        String text = OneLine.of(
                new Program.Imperative(Optional.empty(), Optional.empty(), body, Optional.empty()), Style.of(language));
        if (isAccepted(FlowCheck.check(
                (Program.Imperative) Answers.reparse(text, language), Map.of(), new SourceText("generated", text)))) {
            try (Context context = Context.newBuilder("miniimp")
                    .out(OutputStream.nullOutputStream())
                    .build()) {
                Source source = Source.newBuilder("miniimp", text, "generated")
                        .mimeType("application/x-" + language.id())
                        .buildLiteral();
                assertThat(Answers.ofEngine(() -> context.eval(source).execute()))
                        .as(text)
                        .isNotEqualTo("unbound-variable");
            }
        }
    }

    private static boolean isAccepted(List<Diagnostic> errors) {
        Statistics.collect(errors.isEmpty());
        Statistics.coverage(coverage -> Stream.of(true, false)
                .forEach(accepted -> coverage.check(accepted).percentage(share -> share > 10)));
        return errors.isEmpty();
    }
}
