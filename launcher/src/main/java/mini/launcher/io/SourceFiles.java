package mini.launcher.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import mini.syntax.text.Decoding;
import mini.syntax.text.SourceText;

/** Reads programs from files and from standard input. */
public final class SourceFiles {
    private static final int MAX_MEGABYTES = 32;
    private static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private SourceFiles() {}

    /** {@code -} is standard input. */
    public static SourceText read(String file, Streams streams) {
        String name = file.equals("-") ? "<stdin>" : file;
        byte[] bytes = bytes(file, streams);
        if (bytes.length > MAX_BYTES) {
            throw Failure.limit(name + " is larger than the limit of " + MAX_MEGABYTES + " MB");
        }
        String text =
                Decoding.decode(bytes).orElseThrow(() -> Failure.usage(name + " is a binary file, not a program"));
        if (text.isBlank()) {
            throw Failure.usage(name + " is empty");
        }
        return new SourceText(name, text, Decoding.isGuess(bytes));
    }

    private static byte[] bytes(String file, Streams streams) {
        try {
            if (file.equals("-")) {
                return streams.in().readNBytes(MAX_BYTES + 1);
            }
            Path path = Path.of(file);
            if (Files.isDirectory(path)) {
                throw Failure.usage(file + " is a directory, not a program");
            }
            try (InputStream in = Files.newInputStream(path)) {
                return in.readNBytes(MAX_BYTES + 1);
            }
        } catch (IOException e) {
            throw Failure.usage("cannot read " + file + ": " + reason(e)
                    + (e instanceof NoSuchFileException ? MissingFile.hint(file) : ""));
        } catch (InvalidPathException e) {
            throw Failure.usage("cannot read " + file + ": " + e.getReason() + MissingFile.hint(file));
        }
    }

    /** Replaces a file in one step, so that a failure leaves it whole. Keeps its permissions and any link to it. */
    public static void replace(String file, String text, Streams streams) {
        try {
            Path target = Path.of(file).toRealPath();
            if (!Files.isWritable(target)) {
                throw new AccessDeniedException(file);
            }
            byte[] bytes = Decoding.encodeLike(Files.readAllBytes(target), text)
                    .orElseThrow(() -> Failure.usage(
                            file + " is left as it is: some of its characters cannot be decoded; save it as UTF-8"));
            Path draft = Files.createTempFile(target.getParent(), ".mini-", ".tmp");
            try {
                Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw Failure.usage("cannot write " + file + ": " + reason(e));
        }
    }

    public static String reason(IOException e) {
        return switch (e) {
            case NoSuchFileException _ -> "no such file";
            case AccessDeniedException _ -> "permission denied";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> String.valueOf(e.getMessage());
        };
    }
}
