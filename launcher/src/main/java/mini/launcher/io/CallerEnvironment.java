package mini.launcher.io;

import java.util.List;
import java.util.Map;

/**
 * The environment in which {@code mini} was called. Before a start script changes a variable, it saves it in
 * {@code MINI_CALLER_NAME}: as {@code =value}, or as nothing if it was not set.
 */
public final class CallerEnvironment {
    private static final String PREFIX = "MINI_CALLER_";

    private CallerEnvironment() {}

    /** Undoes the scripts' changes in the environment of a process that is about to start. */
    public static ProcessBuilder restore(ProcessBuilder builder) {
        Map<String, String> environment = builder.environment();
        for (String saved : List.copyOf(environment.keySet())) {
            if (saved.startsWith(PREFIX)) {
                String value = environment.remove(saved);
                String name = saved.substring(PREFIX.length());
                if (value != null && value.startsWith("=")) {
                    environment.put(name, value.substring(1));
                } else {
                    environment.remove(name);
                }
            }
        }
        return builder;
    }
}
