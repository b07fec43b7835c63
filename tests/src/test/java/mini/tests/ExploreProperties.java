package mini.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mini.semantics.explore.CurlyMode;
import mini.semantics.explore.Exploration;
import mini.semantics.explore.Explorer;
import mini.semantics.explore.RandOutcomes;
import mini.semantics.explore.SingleRun;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.syntax.parse.Trees;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.tests.support.Answers;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** {@code explore} gives exactly the union of what the engine does over all outcomes of {@code rand}. */
class ExploreProperties {
    private static final Engine ENGINE = Engine.newBuilder("miniimp")
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    @Property(tries = 300, seed = "4")
    void exploreIsTheUnionOfAllRuns(
            @ForAll long seed, @ForAll CurlyMode.Integers integers, @ForAll boolean propagates) {
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
        String text =
                OneLine.of(new ImpGenerator(random, Language.CURLY).withRands(3).program(), Style.of(Language.CURLY));
        Command program = ((Program.Imperative) Answers.reparse(text, Language.CURLY)).body();
        Source source = Source.newBuilder("miniimp", text, "generated")
                .mimeType("application/x-curly")
                .option("miniimp.Int", integers.name())
                .option("miniimp.PropagateUninitialized", String.valueOf(propagates))
                .buildLiteral();
        List<Expr.Rand> rands = Trees.commands(program).stream()
                .flatMap(command -> Trees.ownExpressions(command).stream())
                .flatMap(expr -> Trees.subexpressions(expr).stream())
                .flatMap(expr -> expr instanceof Expr.Rand rand ? Stream.of(rand) : Stream.empty())
                .toList();
        // A run meets each rand at most once, so every run's choices start one of these lists.
        List<BigInteger> outcomes = rands.stream()
                .flatMap(rand ->
                        Stream.iterate(rand.low(), n -> n.compareTo(rand.high()) <= 0, n -> n.add(BigInteger.ONE)))
                .distinct()
                .toList();
        Set<String> runs = new TreeSet<>();
        runAll(source, List.of(), outcomes, rands.size(), runs);

        Exploration result =
                Explorer.explore(program, new LinkedHashMap<>(), new CurlyMode(integers, propagates), 100_000, _ -> {});
        Set<String> explored = new TreeSet<>();
        result.prints().forEach(print -> print.sorted().forEach(line -> explored.add(json(line))));
        result.finals().sorted().forEach(state -> explored.add("final " + new TreeMap<>(state)));
        for (Exploration.Finding finding : result.findings()) {
            String error = "error at " + finding.diagnostic().span();
            explored.add(error);
            assertThat(run(source, finding.choices())).as("replaying %s", text).contains(error);
        }
        assertThat(explored).as(text).isEqualTo(runs);
        assertThat(result.mayDiverge() || result.limit().isPresent()).isFalse();
    }

    @Property(tries = 300, seed = "14")
    void aSingleRunByTheRulesIsTheEnginesWithTheSameSeed(@ForAll long seed, @ForAll CurlyMode.Integers integers) {
        String text = OneLine.of(
                new ImpGenerator(new RandomChoices(seed, Answers.EVERYTHING), Language.CURLY)
                        .withRands(3)
                        .program(),
                Style.of(Language.CURLY));
        List<String> lines = new ArrayList<>();
        String ending = Answers.ofRules(() -> {
            new SingleRun(
                            new LinkedHashMap<>(),
                            new CurlyMode(integers, false),
                            new RandOutcomes(Optional.of(seed), List.of()),
                            Long.MAX_VALUE,
                            lines::add)
                    .execute(((Program.Imperative) Answers.reparse(text, Language.CURLY)).body());
            return "0";
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("miniimp")
                .engine(ENGINE)
                .out(out)
                .option("miniimp.Seed", String.valueOf(seed))
                .build()) {
            Source source = Source.newBuilder("miniimp", text, "generated")
                    .mimeType("application/x-curly")
                    .option("miniimp.Int", integers.name())
                    .buildLiteral();
            assertThat(Answers.ofEngine(() -> {
                        context.eval(source).executeVoid();
                        return context.asValue(0);
                    }))
                    .as(text)
                    .isEqualTo(ending);
        }
        assertThat(out.toString(StandardCharsets.UTF_8).lines().toList())
                .as(text)
                .isEqualTo(lines);
    }

    private static void runAll(
            Source source, List<BigInteger> choices, List<BigInteger> outcomes, int left, Set<String> seen) {
        if (left == 0) {
            seen.addAll(run(source, choices));
        }
        for (BigInteger outcome : left == 0 ? List.<BigInteger>of() : outcomes) {
            runAll(source, Stream.concat(choices.stream(), Stream.of(outcome)).toList(), outcomes, left - 1, seen);
        }
    }

    /** The lines that one run prints, and how it ends. Nothing if a choice was out of range. */
    private static List<String> run(Source source, List<BigInteger> choices) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String end;
        try (Context context = Context.newBuilder("miniimp")
                .engine(ENGINE)
                .out(out)
                .option(
                        "miniimp.Choices",
                        choices.stream().map(BigInteger::toString).collect(joining(",")))
                .build()) {
            try {
                var state = context.eval(source).execute();
                Map<String, String> values = new TreeMap<>();
                state.getMemberKeys()
                        .forEach(name -> values.put(
                                name,
                                state.getMember(name).isNull()
                                        ? "null"
                                        : state.getMember(name).toString()));
                end = "final " + values;
            } catch (PolyglotException e) {
                if (e.getGuestObject().getMember("kind").asString().equals("bad-input")) {
                    return List.of();
                }
                end = "error at "
                        + new Span(
                                e.getSourceLocation().getCharIndex(),
                                e.getSourceLocation().getCharEndIndex());
            }
        }
        return Stream.concat(out.toString(StandardCharsets.UTF_8).lines(), Stream.of(end))
                .toList();
    }

    private static String json(Map<String, String> line) {
        return line.entrySet().stream()
                .map(entry -> '"' + entry.getKey() + "\":" + entry.getValue())
                .collect(joining(",", "{", "}"));
    }
}
