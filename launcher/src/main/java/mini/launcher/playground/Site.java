package mini.launcher.playground;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The playground's files, which the build packs into one resource. */
public final class Site {
    private static final String INDEX = "index.html";
    private static final String SIGNATURE = "<meta name=\"generator\" content=\"mini playground\">";

    private final Map<String, byte[]> files;

    Site(Map<String, byte[]> files) {
        this.files = files;
    }

    /** Empty in a build without the playground. */
    public static Optional<Site> builtIn() throws IOException {
        InputStream packed = Site.class.getResourceAsStream("playground.zip");
        if (packed == null) {
            return Optional.empty();
        }
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(packed)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return Optional.of(new Site(files));
    }

    /** Gives the page's path. It replaces an earlier playground in the folder, and no other file. */
    public Path writeTo(Path folder) throws IOException {
        try {
            Files.createDirectories(folder);
        } catch (FileAlreadyExistsException _) {
            throw new FileSystemException(folder.toString(), null, "it is not a folder");
        }
        Path index = folder.resolve(INDEX);
        boolean holdsPlayground = Files.isRegularFile(index)
                && Files.readString(index, StandardCharsets.ISO_8859_1).contains(SIGNATURE);
        for (String name : files.keySet()) {
            if (!holdsPlayground && Files.exists(folder.resolve(name)) && !isWritten(folder, name)) {
                throw new FileSystemException(
                        folder.toString(), null, "its " + name + " is not the playground's; choose another folder");
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            if (!isWritten(folder, file.getKey())) {
                write(folder.resolve(file.getKey()), file.getValue());
            }
        }
        return index;
    }

    private boolean isWritten(Path folder, String name) throws IOException {
        Path file = folder.resolve(name);
        return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), files.get(name));
    }

    /** In one step, since a browser or a web server may be reading the folder. */
    static void write(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.write(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
