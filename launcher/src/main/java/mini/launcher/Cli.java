package mini.launcher;

import java.io.File;
import java.util.List;
import java.util.Set;
import mini.launcher.command.RunCommand;
import mini.launcher.command.Subcommand;
import mini.launcher.engine.TruffleEvaluator;
import mini.launcher.io.Exit;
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
            Exit exit = new Cli(streams).dispatch(List.of(arguments));
            streams.flush();
            return exit.code();
        } catch (Failure failure) {
            streams.reportNow(failure.text());
            return failure.exit().code();
        }
    }

    private Exit dispatch(List<String> arguments) {
        if (arguments.isEmpty()) {
            throw new Failure(Exit.CALL_AT_FAULT, usage());
        }
        String first = arguments.getFirst();
        List<String> rest = arguments.subList(1, arguments.size());
        if (Commands.NAMES.contains(first)) {
            return command(first, rest, false);
        } else if (List.of("-h", "--help", "help").contains(first)) {
            if (!rest.isEmpty() && Commands.NAMES.contains(rest.getFirst())) {
                return command(rest.getFirst(), List.of("--help"), false);
            }
            streams.print(usage());
            return Exit.SUCCESS;
        } else if (first.matches("[a-z]+") && !new File(first).exists()) {
            throw Failure.usage("`" + first + "` is neither a command nor a file; "
                    + Spelling.didYouMean(first, Commands.NAMES).orElse("see `mini --help`"));
        }
        return command("run", arguments, true);
    }

    private String usage() {
        return Commands.all(streams).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private Exit command(String name, List<String> arguments, boolean isImplicit) {
        if (name.equals("run")) {
            TruffleEvaluator.preload();
        }
        CommandLine commandLine = Commands.one(name, streams).setCommandName("mini " + name);
        try {
            commandLine.parseArgs(arguments.toArray(new String[0]));
        } catch (ParameterException e) {
            throw Failure.usage(complaint(e, commandLine) + "; see `mini " + name + " --help`");
        }
        if (commandLine.isUsageHelpRequested()) {
            streams.print(commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF));
            return Exit.SUCCESS;
        } else if (commandLine.isVersionHelpRequested()) {
            streams.println("mini " + Version.number());
            streams.println(Version.runtime());
            return Exit.SUCCESS;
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
