package mini.launcher;

import java.util.Locale;
import java.util.regex.Pattern;
import mini.core.Status;
import mini.launcher.command.Subcommand;
import mini.launcher.io.Streams;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** Prints a completion script, made from the commands' own options. */
@CommandLine.Command(name = "completion", description = "Print the completion script for bash or zsh.")
final class Completion extends Subcommand {
    enum Shell {
        BASH,
        ZSH
    }

    @Parameters(paramLabel = "bash|zsh", description = "The shell.")
    Shell shell = Shell.BASH;

    Completion(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        CommandLine mini = Overview.of(streams);
        streams.print(shell == Shell.BASH ? bash(mini) : zsh(mini));
        return Status.SUCCESS;
    }

    /** picocli offers the values of an enum as Java spells them. */
    private static String bash(CommandLine mini) {
        return Pattern.compile("(?<=_option_args=)\\(.*\\)")
                .matcher(AutoComplete.bash("mini", mini))
                .replaceAll(values -> values.group().toLowerCase(Locale.ROOT));
    }

    private static String zsh(CommandLine mini) {
        StringBuilder commands = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        mini.getSubcommands().forEach((name, command) -> {
            commands.append("  "
                    + quote(name + ":" + command.getCommandSpec().usageMessage().description()[0]) + "\n");
            cases.append("  " + name + ") _arguments \\\n");
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (!option.hidden()) {
                    cases.append("    " + quote(zsh(option)) + " \\\n");
                }
            }
            cases.append("    '*:file:_files' ;;\n");
        });
        return """
                #compdef mini
                local -a commands=(
                %s)
                if (( CURRENT == 2 )); then
                  _describe command commands
                  _files
                  return
                fi
                shift words
                (( CURRENT-- ))
                case $words[1] in
                %s  *) _files ;;
                esac
                """.formatted(commands, cases);
    }

    private static String zsh(OptionSpec option) {
        String spec = "*" + option.longestName() + "[" + option.description()[0].replaceAll("[]\\[:]", "\\\\$0") + "]";
        if (option.arity().max() == 0) {
            return spec;
        }
        Iterable<String> values = option.completionCandidates();
        return spec + ":value:"
                + (values == null ? " " : "(" + String.join(" ", values).toLowerCase(Locale.ROOT) + ")");
    }

    private static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
