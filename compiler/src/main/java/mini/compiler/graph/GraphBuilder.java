package mini.compiler.graph;

import java.util.ArrayList;
import java.util.List;
import mini.syntax.parse.Trees;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;

/** The graph of a MiniImp or SIMP program. */
public final class GraphBuilder {
    private final List<Block<ImpStatement>> blocks = new ArrayList<>();

    /** The part of the graph that stands for one command. */
    private record Fragment(int entry, int exit) {}

    private GraphBuilder() {}

    /** One statement in each block. A SIMP program has no input, and all its variables are its result. */
    public static Graph<ImpStatement> minimal(Program.Imperative program) {
        GraphBuilder builder = new GraphBuilder();
        builder.fragment(program.body());
        return program.header()
                .map(header -> new Graph<>(
                        builder.blocks,
                        List.of(header.input().text()),
                        List.of(header.output().text())))
                .orElseGet(() -> new Graph<>(builder.blocks, List.of(), List.copyOf(Trees.variables(program.body()))));
    }

    /** An added {@code skip} stays only where its block would be empty without it. */
    public static Graph<ImpStatement> maximal(Program.Imperative program) {
        Graph<ImpStatement> fused = minimal(program).maximal();
        return fused.map(number -> {
            Block<ImpStatement> block = fused.block(number);
            List<ImpStatement> own = block.statements().stream()
                    .filter(statement -> !(statement instanceof ImpStatement.Skip skip && skip.isAdded()))
                    .toList();
            return block.with(own.isEmpty() ? List.of(block.statements().getFirst()) : own);
        });
    }

    private Fragment fragment(Command command) {
        Cancellation.poll();
        return switch (command) {
            case Command.Skip(Span span) -> node(new ImpStatement.Skip(false, span));
            case Command.Assign(Name x, Expr a, Span span) -> node(new ImpStatement.Assign(x.text(), a, span));
            case Command.Sequence(List<Command> commands, var _) -> {
                Fragment whole = fragment(commands.getFirst());
                for (Command next : commands.subList(1, commands.size())) {
                    whole = link(whole, fragment(next));
                }
                yield whole;
            }
            case Command.If(Expr b, Command thenBranch, Command elseBranch, Span span) -> {
                Fragment guard = node(new ImpStatement.Guard(b, b.span()));
                Fragment whenTrue = link(guard, fragment(thenBranch));
                Fragment whenFalse = link(guard, fragment(elseBranch));
                Fragment exit = node(new ImpStatement.Skip(true, span));
                link(whenTrue, exit);
                yield link(whenFalse, exit);
            }
            case Command.While(Expr b, var _, var _, Command body, Span span) -> {
                Fragment entry = node(new ImpStatement.Skip(true, span));
                Fragment guard = node(new ImpStatement.Guard(b, b.span()));
                link(link(guard, fragment(body)), guard);
                yield link(link(entry, guard), node(new ImpStatement.Skip(true, span)));
            }
            case Command.Assert _, Command.Print _, Command.Halt _ ->
                throw new IllegalArgumentException("Curly has no control-flow graph");
        };
    }

    private Fragment node(ImpStatement statement) {
        blocks.add(new Block<>(List.of(statement), new ArrayList<>(2)));
        return new Fragment(blocks.size() - 1, blocks.size() - 1);
    }

    private Fragment link(Fragment first, Fragment second) {
        blocks.get(first.exit()).successors().add(second.entry());
        return new Fragment(first.entry(), second.exit());
    }
}
