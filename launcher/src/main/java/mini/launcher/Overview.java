package mini.launcher;

import static java.util.Objects.requireNonNull;

import mini.launcher.io.Streams;
import picocli.CommandLine;

/** {@code mini} with every command under it, for help and completion. */
final class Overview {
    private Overview() {}

    static CommandLine of(Streams streams) {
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
                .commandListHeading("")
                .footer(
                        "",
                        "`mini COMMAND --help` lists a command's options.",
                        "Exit: 0 success, 1 the program is at fault, 2 the call is, 3 no answer.");
        CommandLine mini = new CommandLine(root);
        for (CommandTable command : CommandTable.values()) {
            mini.addSubcommand(command.create(streams).commandLine());
        }
        mini.getHelpSectionMap().put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST, _ -> byTask(mini));
        return mini;
    }

    private static String byTask(CommandLine mini) {
        StringBuilder list = new StringBuilder();
        CommandTable.Task task = null;
        for (CommandTable command : CommandTable.values()) {
            if (command.task != task) {
                task = command.task;
                list.append('\n').append(task.heading).append(":\n");
            }
            String description = requireNonNull(mini.getSubcommands().get(command.id()))
                    .getCommandSpec()
                    .usageMessage()
                    .description()[0];
            list.append("  %-11s %s\n".formatted(command.id(), description));
        }
        return list.toString();
    }
}
