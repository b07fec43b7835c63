package mini.playground.view;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import mini.core.ParsedProgram;
import mini.core.Result;
import mini.core.compiler.BuildGraph;
import mini.core.compiler.Compile;
import mini.core.render.CompilationView;
import mini.core.render.GraphDot;
import mini.core.render.GraphJson;
import mini.core.render.GraphText;
import mini.core.render.Json;
import mini.playground.answer.BrowserHost;
import mini.playground.answer.Format;
import mini.playground.answer.Operation;
import mini.playground.answer.Programs;
import mini.playground.answer.Question;

/** The control-flow graph with an analysis, and the compiled code with its stages. */
public final class CompilerAnswer {
    private CompilerAnswer() {}

    public static Result<Json.Content> graph(Question question, BrowserHost host) {
        return Programs.program(question, host).then(program -> graph(program, question, host));
    }

    private static Result<Json.Content> graph(ParsedProgram program, Question question, BrowserHost host) {
        BuildGraph.Blocks blocks =
                question.choice("blocks", BuildGraph.Blocks.values()).orElse(BuildGraph.Blocks.MINIMAL);
        Optional<BuildGraph.Question> analysis = question.choice("analysis", BuildGraph.Question.values());
        return new BuildGraph(program, blocks, question.isOn("risc"), analysis, analysis.isPresent())
                .answer(host)
                .map(graph -> switch (Format.of(question)) {
                    case VIEW -> Operation.raw(GraphJson.of(graph, program.source()));
                    case DOT -> Operation.text(GraphDot.of(graph));
                    default -> Operation.text(GraphText.of(graph));
                });
    }

    public static Result<Json.Content> code(Question question, BrowserHost host) {
        OptionalInt registers = question.integer("registers")
                .map(number -> number.max(BigInteger.ZERO).min(BigInteger.valueOf(Integer.MAX_VALUE)))
                .map(number -> OptionalInt.of(number.intValue()))
                .orElse(OptionalInt.empty());
        return Programs.program(question, host)
                .then(program -> new Compile(program, registers, question.isOn("optimize"))
                        .answer(host)
                        .map(compilation -> Format.of(question) == Format.VIEW
                                ? Operation.raw(CompilationView.json(compilation, program.source(), true))
                                : Operation.text(compilation.code().text())));
    }
}
