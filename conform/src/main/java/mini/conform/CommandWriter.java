package mini.conform;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;

/** Writes MiniImp and Curly commands in the course's grammar. */
record CommandWriter(TermWriter terms) {
    String miniImp(Command command) {
        return switch (command) {
            case Command.Assign assign ->
                TermWriter.letters(assign.target().text()) + " := " + terms.write(assign.value());
            case Command.Sequence sequence -> {
                List<Command> commands = flat(sequence);
                StringJoiner text = new StringJoiner(terms.using(Construct.SEQUENCE, "; "));
                for (Command first : commands.subList(0, commands.size() - 1)) {
                    // The reach of an `else` is open, and that of a loop body is not.
                    boolean isClear = first instanceof Command.While
                            ? terms.writes(Construct.LOOP_REACH)
                            : !(first instanceof Command.If);
                    String written = isClear ? miniImp(first) : grouped(first);
                    boolean endsInGroup = !isClear || (first instanceof Command.While loop && !isSimple(loop.body()));
                    text.add(endsInGroup ? terms.using(Construct.LEADING_GROUP, written) : written);
                }
                yield text.add(miniImp(commands.getLast())).toString();
            }
            case Command.If it ->
                terms.using(Construct.IF, "if ") + terms.write(it.condition()) + " then " + simple(it.thenBranch())
                        + " else " + simple(it.elseBranch());
            case Command.While it ->
                terms.using(Construct.WHILE, "while ") + terms.write(it.condition()) + " do " + simple(it.body());
            default -> terms.using(Construct.SKIP, "skip");
        };
    }

    private static List<Command> flat(Command command) {
        return command instanceof Command.Sequence sequence
                ? sequence.commands().stream()
                        .flatMap(part -> flat(part).stream())
                        .toList()
                : List.of(command);
    }

    private static boolean isSimple(Command command) {
        return command instanceof Command.Assign || command instanceof Command.Skip;
    }

    private String simple(Command command) {
        return isSimple(command) ? miniImp(command) : grouped(command);
    }

    private String grouped(Command command) {
        return terms.using(Construct.GROUPED_COMMAND, "(" + miniImp(command) + ")");
    }

    /** Without braces around the whole. */
    String curlyStatements(Command command) {
        return flat(command).stream()
                .map(part -> part instanceof Command.While loop
                                && !(loop.body() instanceof Command.Sequence)
                                && !terms.writes(Construct.LOOP_REACH)
                        ? block(part, curly(part))
                        : curly(part))
                .collect(joining(" "));
    }

    private String block(Command command, String inside) {
        return command instanceof Command.Skip || inside.isEmpty()
                ? terms.using(Construct.SKIP, "{}")
                : terms.using(Construct.GROUPED_COMMAND, "{ " + inside + " }");
    }

    private String curly(Command command) {
        return switch (command) {
            case Command.Skip _ -> block(command, "");
            case Command.Sequence _ -> block(command, curlyStatements(command));
            case Command.Assign assign ->
                TermWriter.letters(assign.target().text()) + " = " + terms.write(assign.value()) + ";";
            case Command.If(Expr condition, Command thenBranch, Command elseBranch, var _) -> {
                boolean hasElse = !(elseBranch instanceof Command.Skip);
                boolean isOpen = thenBranch instanceof Command.If || thenBranch instanceof Command.While;
                boolean needsBraces = isOpen && (hasElse || !terms.writes(Construct.DANGLING_ELSE));
                yield terms.using(Construct.IF, "if (") + terms.write(condition) + ") "
                        + (needsBraces ? block(thenBranch, curly(thenBranch)) : curly(thenBranch))
                        + (hasElse ? " else " + curly(elseBranch) : "");
            }
            case Command.While it ->
                terms.using(Construct.WHILE, "while (") + terms.write(it.condition()) + ") " + curly(it.body());
            case Command.Assert it -> terms.using(Construct.ASSERT, "assert(") + terms.write(it.condition()) + ");";
            case Command.Halt _ -> terms.using(Construct.HALT, "halt;");
            case Command.Print it ->
                it.variables().stream()
                        .map(variable -> TermWriter.letters(variable.name()))
                        .collect(joining(", ", "print(", ");"));
        };
    }
}
