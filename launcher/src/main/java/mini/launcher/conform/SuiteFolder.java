package mini.launcher.conform;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;

/** Writes an exported suite. */
public final class SuiteFolder {
    private SuiteFolder() {}

    /** Refuses to replace a file that has other content. */
    public static void save(Map<String, String> files, String folder) {
        try {
            Path root = Path.of(folder);
            if (Files.isRegularFile(root)) {
                throw Failure.usage("--emit: " + folder + " is a file, not a folder");
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = root.resolve(file.getKey());
                if (Files.exists(path)
                        && !Arrays.equals(
                                Files.readAllBytes(path), (file.getValue() + "\n").getBytes(StandardCharsets.UTF_8))) {
                    throw Failure.usage("--emit would overwrite " + path + ": give a new folder");
                }
            }
            Files.createDirectories(root);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.writeString(root.resolve(file.getKey()), file.getValue() + "\n");
            }
        } catch (IOException e) {
            throw Failure.usage("cannot write to " + folder + ": " + SourceFiles.reason(e));
        }
    }
}
