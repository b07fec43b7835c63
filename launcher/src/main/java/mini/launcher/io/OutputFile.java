package mini.launcher.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import mini.syntax.parse.Parser;

/** A file that a command makes from a program. */
public final class OutputFile {
    private OutputFile() {}

    /** Never over a program, and in one step, so that a failure leaves an earlier result whole. */
    public static void write(String file, String text, Optional<String> program) {
        try {
            Path path = Path.of(file);
            if (Files.isDirectory(path)) {
                throw Failure.usage("cannot write " + file + ": it is a directory");
            } else if (!Files.exists(path)) {
                replace(path, text);
            } else if (!Files.isRegularFile(path)) {
                Files.writeString(path, text);
            } else if (Parser.languageOfFile(file).isPresent() || isSame(path, program)) {
                throw Failure.usage("will not write over the program " + file + "; choose another name");
            } else if (!Files.isWritable(path)) {
                throw Failure.usage("cannot write " + file + ": permission denied");
            } else {
                replace(path.toRealPath(), text);
            }
        } catch (NoSuchFileException _) {
            throw Failure.usage("cannot write " + file + ": its folder does not exist");
        } catch (IOException e) {
            throw Failure.usage("cannot write " + file + ": " + SourceFiles.reason(e));
        } catch (InvalidPathException e) {
            throw Failure.usage("cannot write " + file + ": " + e.getReason());
        }
    }

    /** A program from {@code -e} or standard input has a name that is no file's, and on Windows no path. */
    private static boolean isSame(Path path, Optional<String> program) throws IOException {
        Optional<Path> source = program.map(File::new).filter(File::exists).map(File::toPath);
        return source.isPresent() && Files.isSameFile(path, source.get());
    }

    /** Not through a temporary file of the system's, which only its owner could read. */
    private static void replace(Path path, String text) throws IOException {
        Path draft = path.resolveSibling(".mini-" + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.writeString(draft, text);
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
