package mini.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import mini.compiler.flow.Defined;
import mini.compiler.flow.IntSet;
import mini.compiler.flow.Live;
import mini.compiler.flow.Names;
import mini.compiler.flow.Reaching;
import mini.compiler.flow.Solution;
import mini.compiler.flow.Solver;
import mini.compiler.graph.Graph;
import mini.compiler.graph.GraphBuilder;
import mini.compiler.graph.ImpStatement;
import mini.compiler.machine.Ending;
import mini.compiler.machine.Machine;
import mini.compiler.pass.Compilation;
import mini.compiler.pass.SourceChecks;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Listing;
import mini.compiler.risc.ListingReader;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.value.State;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.tests.support.Answers;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Compiled code gives what the rules give, and each analysis what a search along the paths gives. */
class CompilerProperties {
    private static final Convention SLIDES = new Convention("in", "out", false);
    private static final Machine.Limits LIMITS = new Machine.Limits(1_000_000, 1 << 20);

    @Property(tries = 800, seed = "1")
    void compiledCodeAgreesWithTheRules(@ForAll long seed) {
        RandomChoices random = new RandomChoices(seed, Answers.EVERYTHING);
        Program.Imperative program = program(random);
        Assume.that(SourceChecks.undefinedReads(program, GraphBuilder.minimal(program))
                .isEmpty());
        for (OptionalInt registers :
                List.of(OptionalInt.of(4), OptionalInt.of(5), OptionalInt.of(8), OptionalInt.empty())) {
            for (boolean optimise : List.of(false, true)) {
                Graph<ImpStatement> graph =
                        random.oneIn(3) ? GraphBuilder.minimal(program) : GraphBuilder.maximal(program);
                String text = Compilation.of(graph, registers, optimise).code().text();
                Listing code = ListingReader.read(text).listing().orElseThrow();
                registers.ifPresent(limit ->
                        assertThat(SLIDES.checkLimit(code, limit)).as(text).isEmpty());

                BigInteger input = random.number();
                Ending expected =
                        new Ending.Finished(new ImpRules(Language.MINIIMP, DerivationSearch.resultOnly(1_000_000))
                                .run(program.header().orElseThrow(), program.body(), State.EMPTY, input));
                assertThat(List.of(
                                new Machine(code, SLIDES, input, LIMITS).run(),
                                new Machine(code, SLIDES, input, LIMITS).trace(_ -> {})))
                        .as(() -> text(program) + " on " + input + " as\n" + text)
                        .containsOnly(expected);
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void analysesAgreeWithPaths(@ForAll long seed) {
        Graph<ImpStatement> graph = GraphBuilder.minimal(program(new RandomChoices(seed, Answers.EVERYTHING)));
        List<List<Integer>> forward = graph.successors();
        Names names = new Names(graph);
        Solution<IntSet> defined = Solver.solve(graph, new Defined<>(graph, names));
        Solution<IntSet> live = Solver.solve(graph, new Live<>(graph, names));
        Reaching<ImpStatement> analysis = new Reaching<>(graph);
        Solution<IntSet> reaching = Solver.solve(graph, analysis);

        for (String name : names.all()) {
            IntPredicate keeps = block ->
                    statement(graph, block).writes().filter(name::equals).isEmpty();
            Set<Integer> fromEntry = reached(forward, List.of(Graph.ENTRY), keeps);
            for (int block = 0; block < graph.size(); block++) {
                assertThat(defined.before().get(block).contains(names.number(name)))
                        .isEqualTo(graph.inputs().contains(name) || !fromEntry.contains(block));
                assertThat(live.before().get(block).contains(names.number(name)))
                        .isEqualTo(reached(forward, List.of(block), keeps).stream()
                                .anyMatch(it -> statement(graph, it).reads().contains(name)
                                        || (it == graph.exit()
                                                && keeps.test(it)
                                                && graph.outputs().contains(name))));
            }
        }
        for (int number = 0; number < analysis.definitions().size(); number++) {
            Reaching.Definition definition = analysis.definitions().get(number);
            Set<Integer> reached = reached(
                    forward,
                    definition.block().map(forward::get).orElse(List.of(Graph.ENTRY)),
                    block -> statement(graph, block)
                            .writes()
                            .filter(definition.name()::equals)
                            .isEmpty());
            for (int block = 0; block < graph.size(); block++) {
                assertThat(reaching.before().get(block).contains(number)).isEqualTo(reached.contains(block));
            }
        }
    }

    private static ImpStatement statement(Graph<ImpStatement> graph, int block) {
        return graph.block(block).statements().getFirst();
    }

    /** The blocks at whose start a path can arrive, going only through those that it {@code passes}. */
    private static Set<Integer> reached(List<List<Integer>> edges, List<Integer> starts, IntPredicate passes) {
        Set<Integer> reached = new HashSet<>();
        for (Deque<Integer> pending = new ArrayDeque<>(starts); !pending.isEmpty(); ) {
            int block = pending.pop();
            if (reached.add(block) && passes.test(block)) {
                pending.addAll(edges.get(block));
            }
        }
        return reached;
    }

    /** One in four returns its input variable. Half go on with a second body on new variables, so that many are live. */
    private static Program.Imperative program(RandomChoices random) {
        Command first = new ImpGenerator(random, Language.MINIIMP).program().body();
        String text = text(new Program.Imperative("x", random.oneIn(4) ? "x" : "y", first));
        if (random.oneIn(2)) {
            String second = text(new ImpGenerator(random, Language.MINIIMP).program());
            text += second.replaceFirst(".*? as ", "; ").replaceAll("\\b([yzw])\\b", "$1$1");
            text += "; y := y - yy + z * zz - w + ww";
        }
        return (Program.Imperative) Answers.reparse(text.replace('/', '-').replace('%', '+'), Language.MINIIMP);
    }

    private static String text(Program program) {
        return OneLine.of(program, Style.ascii(Language.MINIIMP));
    }
}
