package mini.launcher;

import java.util.List;
import mini.launcher.command.CheckCommand;
import mini.launcher.command.ConformCommand;
import mini.launcher.command.DebugCommand;
import mini.launcher.command.DeriveCommand;
import mini.launcher.command.EquivCommand;
import mini.launcher.command.ExploreCommand;
import mini.launcher.command.FormatCommand;
import mini.launcher.command.ParseCommand;
import mini.launcher.command.ReplCommand;
import mini.launcher.command.RunCommand;
import mini.launcher.command.Subcommand;
import mini.launcher.command.TraceCommand;
import mini.launcher.command.VerifyCommand;
import mini.launcher.command.WpCommand;
import mini.launcher.io.Streams;
import picocli.CommandLine;

/** The table of commands. Only the one that is called gets built, since picocli reads each by reflection. */
final class Commands {
    static final List<String> NAMES = List.of(
            "run",
            "explore",
            "derive",
            "trace",
            "check",
            "fmt",
            "parse",
            "wp",
            "verify",
            "equiv",
            "conform",
            "repl",
            "debug",
            "completion");

    private Commands() {}

    static Subcommand create(String name, Streams streams) {
        return switch (name) {
            case "run" -> new RunCommand(streams);
            case "derive" -> new DeriveCommand(streams);
            case "trace" -> new TraceCommand(streams);
            case "explore" -> new ExploreCommand(streams);
            case "check" -> new CheckCommand(streams);
            case "fmt" -> new FormatCommand(streams);
            case "parse" -> new ParseCommand(streams);
            case "wp" -> new WpCommand(streams);
            case "verify" -> new VerifyCommand(streams);
            case "equiv" -> new EquivCommand(streams);
            case "conform" -> new ConformCommand(streams);
            case "repl" -> new ReplCommand(streams);
            case "debug" -> new DebugCommand(streams);
            case "completion" -> new Completion(streams);
            default -> throw new IllegalArgumentException(name);
        };
    }

    static CommandLine one(String name, Streams streams) {
        return create(name, streams).commandLine();
    }

    /** {@code mini} with every command under it, for help and completion. */
    static CommandLine all(Streams streams) {
        CommandLine.Model.CommandSpec root =
                CommandLine.Model.CommandSpec.create().name("mini");
        root.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        root.addOption(CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version, and whether the JIT is on.")
                .build());
        root.usageMessage()
                .customSynopsis("mini FILE [INPUT]", "       mini COMMAND [OPTIONS] ...")
                .description("Runs and explains the small languages of semantics courses.")
                .footer(
                        "",
                        "`mini COMMAND --help` lists a command's options.",
                        "Exit: 0 success, 1 the program is at fault, 2 the call is, 3 no answer.");
        CommandLine commandLine = new CommandLine(root);
        NAMES.forEach(name -> commandLine.addSubcommand(one(name, streams)));
        return commandLine;
    }
}
