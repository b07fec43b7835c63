package mini.semantics.value;

import java.util.List;
import java.util.Optional;
import mini.syntax.tree.Command;
import mini.syntax.tree.Span;

/** The rules know only {@code c1; c2}, so longer sequences are nested to the right first. */
public final class Sequences {
    private Sequences() {}

    public static Command.Sequence pair(Command first, Command second, Span span) {
        return new Command.Sequence(List.of(first, second), span);
    }

    public static Command inPairs(Command command) {
        return switch (command) {
            case Command.Sequence(List<Command> commands, Span span) -> {
                Command rest = commands.isEmpty() ? new Command.Skip(span) : inPairs(commands.getLast());
                for (int i = commands.size() - 2; i >= 0; i--) {
                    int start = i == 0 ? span.start() : commands.get(i).span().start();
                    rest = pair(inPairs(commands.get(i)), rest, new Span(Math.min(start, span.end()), span.end()));
                }
                yield rest;
            }
            case Command.If branch ->
                new Command.If(
                        branch.condition(), inPairs(branch.thenBranch()), inPairs(branch.elseBranch()), branch.span());
            case Command.While loop ->
                new Command.While(
                        loop.condition(), Optional.empty(), Optional.empty(), inPairs(loop.body()), loop.span());
            default -> command;
        };
    }
}
