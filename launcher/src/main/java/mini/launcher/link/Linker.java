package mini.launcher.link;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;

/** Turns the distribution that needs a JDK into one that carries its runtime and an ahead-of-time cache. */
public final class Linker {
    private Linker() {}

    /** Takes the distribution's folder and the folder to make, which appears whole or not at all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        FileTime start = FileTime.from(Instant.now());
        Path distribution = Path.of(arguments[0]);
        Path target = Path.of(arguments[1]).toAbsolutePath();
        Path work = target.resolveSibling(target.getFileName() + ".part");
        Folders.delete(work);
        Path home = Files.createDirectories(work.resolve("home"));
        for (String part :
                List.of("bin/mini", "libexec/jvm.options", "tools", "completions", "licenses", "NOTICES.txt")) {
            Folders.copy(distribution.resolve(part), home.resolve(part));
        }
        RuntimeImage.link(distribution, home.resolve("runtime"), work);
        train(home);
        // A build that ended while this ran must count as newer.
        Files.setLastModifiedTime(home.resolve("runtime/release"), start);
        if (Files.exists(target)) {
            Files.move(target, work.resolve("old"));
        }
        Files.move(home, target);
        Folders.delete(work);
    }

    /** Without the class path: the JVM would refuse the cache once a copy had changed the dates of the jars. */
    private static void train(Path home) throws IOException, InterruptedException {
        Path cache = home.resolve("runtime/lib/mini.aot");
        ProcessBuilder builder = new ProcessBuilder(
                        home.resolve("runtime/bin/java").toString(),
                        "@libexec/jvm.options",
                        "-XX:AOTCacheOutput=" + home.relativize(cache),
                        "--module",
                        "mini.launcher/" + Training.class.getName())
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("MINI_.*|.*JAVA.*_OPTIONS"));
        // However busy the machine is, the compiler then runs to its end and all its classes are seen.
        builder.environment().put("MINI_ENGINE_OPTIONS", "engine.BackgroundCompilation=false");
        Process training = builder.start();
        byte[] output = training.getInputStream().readAllBytes();
        if (training.waitFor() != 0 || !Files.exists(cache)) {
            System.err.writeBytes(output);
            throw new IOException("the training run failed");
        }
    }
}
