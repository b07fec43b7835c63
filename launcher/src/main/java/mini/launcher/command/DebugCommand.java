package mini.launcher.command;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import mini.launcher.debug.DebugAdapter;
import mini.launcher.engine.Observer;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import mini.launcher.io.Streams;
import picocli.CommandLine;

@CommandLine.Command(name = "debug", description = "Serve the Debug Adapter Protocol on standard input and output.")
public final class DebugCommand extends Subcommand {
    public DebugCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        DebugAdapter.serve(streams, DebugCommand::prepare);
        return Exit.SUCCESS;
    }

    /** The debugger runs {@code mini run}, so the two cannot come to differ. */
    private static Supplier<Exit> prepare(List<String> arguments, Streams output, Observer debugger) {
        RunCommand run = new RunCommand(output);
        try {
            run.commandLine().parseArgs(arguments.toArray(new String[0]));
        } catch (CommandLine.ParameterException e) {
            throw Failure.usage(String.valueOf(e.getMessage()));
        }
        SourceFiles.read(requireNonNull(run.arguments.first), output);
        run.observe(debugger);
        return run::run;
    }
}
