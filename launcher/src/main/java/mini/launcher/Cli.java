package mini.launcher;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.core.Status;
import mini.launcher.command.RunCommand;
import mini.launcher.command.Subcommand;
import mini.launcher.engine.Contexts;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.syntax.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads the command line and runs the command. */
public final class Cli {
    private final Streams streams;

    private Cli(Streams streams) {
        this.streams = streams;
    }

    /** Returns the exit code. */
    public static int run(Streams streams, String... arguments) {
        try {
            HeapLimit.apply(streams);
            Status status = new Cli(streams).dispatch(List.of(arguments));
            streams.flush();
            return status.code();
        } catch (Failure failure) {
            streams.reportNow(failure.text());
            return failure.status().code();
        }
    }

    private Status dispatch(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw new Failure(Status.CALL_AT_FAULT, usage());
        }
        String first = arguments.getFirst();
        List<String> rest = arguments.subList(1, arguments.size());
        Optional<CommandTable> named = CommandTable.named(first);
        if (named.isPresent()) {
            return command(named.get(), rest, false);
        } else if (List.of("-h", "--help", "help").contains(first)) {
            Optional<CommandTable> topic = rest.stream().findFirst().flatMap(CommandTable::named);
            if (topic.isPresent()) {
                return command(topic.get(), List.of("--help"), false);
            }
            streams.print(usage());
            return Status.SUCCESS;
        } else if (first.matches("[a-z]+") && !new File(first).exists()) {
            throw Failure.usage("`" + first + "` is neither a command nor a file; "
                    + Slips.commandFor(first)
                            .map(command -> "did you mean `" + command + "`?")
                            .orElse("see `mini --help`"));
        }
        return command(CommandTable.RUN, arguments, true);
    }

    private String usage() {
        return Overview.of(streams).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private Status command(CommandTable row, List<String> arguments, boolean isImplicit) {
        if (row == CommandTable.RUN) {
            Contexts.preload();
        }
        String name = row.id();
        CommandLine commandLine = row.create(streams).commandLine().setCommandName("mini " + name);
        Slips.refuse(arguments, commandLine, isImplicit);
        try {
            commandLine.parseArgs(arguments.toArray(new String[0]));
        } catch (ParameterException e) {
            throw Failure.usage(complaint(e, commandLine) + "; see `mini " + name + " --help`");
        }
        if (commandLine.isUsageHelpRequested()) {
            streams.print(commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Status.SUCCESS;
        } else if (commandLine.isVersionHelpRequested()) {
            streams.println("mini " + Version.number());
            streams.println(Version.runtime());
            return Status.SUCCESS;
        }
        Subcommand command = commandLine.getCommand();
        if (isImplicit && command instanceof RunCommand run) {
            run.exploreIfRandom();
        }
        return command.run();
    }

    private static String complaint(ParameterException e, CommandLine commandLine) {
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched) {
            String argument = unmatched.getUnmatched().getFirst();
            if (!unmatched.isUnknownOption()) {
                return "one argument too many: `" + argument + "`";
            }
            Set<String> options = commandLine.getCommandSpec().optionsMap().keySet();
            return "unknown option `" + argument + "`"
                    + Spelling.nearest(argument, options)
                            .map(near -> " (did you mean `" + near + "`?)")
                            .orElse("");
        }
        String message = String.valueOf(e.getMessage());
        return Character.toLowerCase(message.charAt(0)) + message.substring(1);
    }
}
