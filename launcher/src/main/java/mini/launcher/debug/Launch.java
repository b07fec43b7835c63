package mini.launcher.debug;

import java.util.List;
import java.util.function.Supplier;
import mini.launcher.engine.Observer;
import mini.launcher.io.Exit;
import mini.launcher.io.Streams;

/** Checks the arguments of a run, which may throw {@link Failure}, and returns the run. */
public interface Launch {
    Supplier<Exit> prepare(List<String> arguments, Streams output, Observer debugger);
}
