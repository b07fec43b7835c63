package mini.launcher.io;

import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Lets a folder on the command line stand for the files in it. */
public final class Folders {
    private Folders() {}

    /**
     * The paths, with each folder replaced by the files under it that have the extension, sorted by name. Hidden files
     * are left out, since editors and archivers leave copies in them.
     */
    public static List<String> expand(List<String> paths, String extension) {
        List<String> files = new ArrayList<>();
        for (String path : paths) {
            int before = files.size();
            if (new File(path).isDirectory()) {
                collect(new File(path), extension, files);
            } else {
                files.add(path);
            }
            if (files.size() == before) {
                throw Failure.usage(path + " holds no " + extension + " file");
            }
        }
        return files;
    }

    /** A folder that cannot be listed is kept as a file, so that whoever reads it reports it. */
    private static void collect(File folder, String extension, List<String> files) {
        File[] entries = folder.listFiles((_, name) -> !name.startsWith("."));
        if (entries == null) {
            files.add(folder.getPath());
            return;
        }
        Arrays.sort(entries);
        for (File entry : entries) {
            // A link to a folder could lead in a circle, and reading a pipe could wait for ever.
            if (entry.isDirectory() && !Files.isSymbolicLink(entry.toPath())) {
                collect(entry, extension, files);
            } else if (has(entry, extension) && (entry.isFile() || !entry.exists())) {
                files.add(entry.getPath());
            }
        }
    }

    /** Notepad adds {@code .txt} to a name, and Windows hides it. */
    private static boolean has(File file, String extension) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        return name.endsWith(extension) || name.endsWith(extension + ".txt");
    }

    public static boolean exists(String path) {
        return path.equals("-") || new File(path).exists();
    }
}
