package mini.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mini.launcher.io.Failure;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import picocli.CommandLine;

/** Mistakes in a command line that picocli would take for something else. */
final class Slips {
    private Slips() {}

    /** Throws {@link Failure} at the first. */
    static void refuse(List<String> arguments, CommandLine commandLine, boolean isImplicit) {
        Map<String, CommandLine.Model.OptionSpec> options =
                commandLine.getCommandSpec().optionsMap();
        for (int i = 0; i < arguments.size() && !arguments.get(i).equals("--"); i++) {
            String argument = arguments.get(i);
            CommandLine.Model.OptionSpec option = options.get(argument);
            if (option != null && option.arity().min() > 0 && i + 1 < arguments.size()) {
                String value = arguments.get(++i);
                refuseCurlyQuotes(value);
                if (value.startsWith("--") && options.containsKey(value)) {
                    throw Failure.usage("`" + argument + "` needs a value, but `" + value + "` follows it");
                }
            } else if (option == null && !new File(argument).exists()) {
                refuseCurlyQuotes(argument);
                refuseDash(argument, options.keySet());
                refuseOtherTools(argument, options.keySet());
                if (isImplicit && CommandTable.named(argument).isPresent()) {
                    List<String> others = new ArrayList<>(arguments);
                    others.remove(i);
                    throw Failure.usage(
                            "the command comes first: write `mini " + argument + " " + String.join(" ", others) + "`");
                }
            }
        }
    }

    /** The command that a word which names none was meant to be. */
    static Optional<String> commandFor(String word) {
        return switch (word) {
            case "format", "pretty" -> Optional.of("fmt");
            case "eval", "exec", "interpret" -> Optional.of("run");
            case "type", "types", "typecheck", "lint" -> Optional.of("check");
            case "tree", "derivation" -> Optional.of("derive");
            case "step", "steps" -> Optional.of("trace");
            case "prove" -> Optional.of("verify");
            default -> Spelling.nearest(word, CommandTable.ids());
        };
    }

    private static void refuseCurlyQuotes(String argument) {
        if (argument.matches("(?s)[‘’“”„].*")) {
            throw Failure.usage("the shell does not take the curly quote in `" + Wording.shorten(argument, 40)
                    + "` for a quote: type straight quotes, as in -e '1 + 2'");
        }
    }

    /** What other tools take, and what courses write. */
    private static void refuseOtherTools(String argument, Set<String> options) {
        if (options.contains("--format") && argument.matches("--(json|html|latex|csv|dot|smt2)")) {
            throw Failure.usage("unknown option `" + argument + "`: write `--format " + argument.substring(2) + "`");
        } else if (options.contains("--set") && argument.matches("--(input|arg)(=.*)?")) {
            throw Failure.usage(
                    "unknown option `" + argument
                            + "`: the input follows the program, as in `mini sum.miniimp 3`, and variables are set with `--set x=3`");
        } else if (options.contains("--set") && argument.matches("\\p{L}\\w*=(-?[0-9]+|true|false)(,.*)?")) {
            throw Failure.usage("`" + argument + "` is neither a file nor an integer: to set a variable, write `--set "
                    + argument + "`");
        }
    }

    private static void refuseDash(String argument, Set<String> options) {
        if (argument.matches("(?s)-?[‐‑‒–—―−]+-?[a-zA-Z].*")) {
            String name = argument.replaceFirst("^[-‐‑‒–—―−]+", "");
            String meant = (options.contains("-" + name) ? "-" : "--") + name;
            throw Failure.usage("`" + argument + "` starts with a dash from a word processor: type `" + meant
                    + "` with plain hyphens");
        }
    }
}
