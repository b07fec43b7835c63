package mini.launcher.command;

import java.util.function.Supplier;
import mini.core.Status;
import mini.launcher.debug.DebugAdapter;
import mini.launcher.debug.LaunchConfiguration;
import mini.launcher.engine.Observer;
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
    public Status execute() {
        DebugAdapter.serve(streams, DebugCommand::prepare);
        return Status.SUCCESS;
    }

    /** The debugger runs {@code mini run}, so the two cannot come to differ. Only the user's own {@code args} are parsed. */
    private static Supplier<Status> prepare(LaunchConfiguration launch, Streams output, Observer debugger) {
        RunCommand run = new RunCommand(output);
        try {
            run.commandLine().parseArgs(launch.args().toArray(new String[0]));
        } catch (CommandLine.ParameterException e) {
            throw Failure.usage(String.valueOf(e.getMessage()));
        }
        SourceFiles.read(launch.program().toString(), output);
        run.debug(launch, debugger);
        return run::run;
    }
}
