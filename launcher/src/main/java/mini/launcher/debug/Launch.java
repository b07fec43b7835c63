package mini.launcher.debug;

import java.util.function.Supplier;
import mini.core.Status;
import mini.launcher.engine.Observer;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;

/** Checks the arguments of a run, which may throw {@link Failure}, and returns the run. */
public interface Launch {
    Supplier<Status> prepare(LaunchConfiguration launch, Streams output, Observer debugger);
}
