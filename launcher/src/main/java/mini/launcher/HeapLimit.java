package mini.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.nativeimage.RuntimeOptions;

/**
 * Bounds the native executable's heap, so that a runaway program ends in seconds instead of filling the machine. On the
 * JVM, {@code bin/mini} does the same.
 */
final class HeapLimit {
    private static final long DEFAULT_MEGABYTES = 1536;

    /** The command's stack, the image and the compiler, which {@code ulimit -d} counts too. */
    private static final long MEGABYTES_BESIDE_THE_HEAP = 800;

    private HeapLimit() {}

    static void apply(Streams streams) {
        Optional<String> chosen = streams.variable("MINI_MEMORY");
        if (chosen.isPresent() && !chosen.get().matches("[1-9][0-9]{1,6}")) {
            throw Failure.usage("MINI_MEMORY must be a number of megabytes, such as 8000");
        } else if (ImageInfo.inImageRuntimeCode()) {
            RuntimeOptions.set("MaxHeapSize", chosen.map(Long::parseLong).orElseGet(HeapLimit::usualMegabytes) << 20);
        }
    }

    private static long usualMegabytes() {
        long megabytes = Math.min(DEFAULT_MEGABYTES, Runtime.getRuntime().maxMemory() >> 20);
        try {
            Matcher limit = Pattern.compile("Max data size +([0-9]{1,18}) ")
                    .matcher(Files.readString(Path.of("/proc/self/limits")));
            return limit.find()
                    ? Math.min(
                            megabytes, Math.max(64, (Long.parseLong(limit.group(1)) >> 20) - MEGABYTES_BESIDE_THE_HEAP))
                    : megabytes;
        } catch (IOException _) {
            return megabytes;
        }
    }
}
