package mini.launcher.debug;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.launcher.debug.Debuggee.LineBreakpoint;
import mini.launcher.io.Failure;
import mini.launcher.io.SourceFiles;
import org.eclipse.lsp4j.debug.Breakpoint;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The editor's breakpoints. It sends those of every file, perhaps before it says which file is the program. */
final class BreakpointTable {
    private final ClientEvents editor;
    private final Map<Path, List<LineBreakpoint>> byFile = new LinkedHashMap<>();
    private @Nullable Path program;
    private int count;

    BreakpointTable(ClientEvents editor) {
        this.editor = editor;
    }

    /** Replaces a file's breakpoints, and says of each whether it can be hit. */
    List<Breakpoint> set(Path path, List<SourceBreakpoint> wanted) {
        List<LineBreakpoint> lines = new ArrayList<>();
        for (SourceBreakpoint breakpoint : wanted) {
            lines.add(new LineBreakpoint(
                    ++count,
                    Math.max(1, editor.notation().ownLine(breakpoint.getLine())),
                    Optional.ofNullable(breakpoint.getCondition()).filter(text -> !text.isBlank())));
        }
        Path file = canonical(path);
        byFile.put(file, lines);
        return verify(file, lines);
    }

    /** Gives the breakpoints that turn out to be in other files. */
    List<Breakpoint> launch(Path path) {
        program = canonical(path);
        return byFile.entrySet().stream()
                .filter(file -> !file.getKey().equals(program))
                .flatMap(file -> verify(file.getKey(), file.getValue()).stream())
                .toList();
    }

    List<LineBreakpoint> inProgram() {
        return byFile.getOrDefault(program, List.of());
    }

    private List<Breakpoint> verify(Path file, List<LineBreakpoint> lines) {
        if (program != null && !program.equals(file)) {
            return lines.stream()
                    .map(line -> editor.unverified(line, "this file is not the program that is being debugged"))
                    .toList();
        }
        long lastLine = lastLine(file);
        return lines.stream()
                .map(line -> line.line() <= lastLine
                        ? editor.verified(line, line.line())
                        : editor.unverified(line, "the saved file has no code on or after this line"))
                .toList();
    }

    private long lastLine(Path file) {
        try {
            return SourceFiles.read(file.toString(), editor.output())
                    .text()
                    .stripTrailing()
                    .lines()
                    .count();
        } catch (Failure _) {
            return 0;
        }
    }

    private static Path canonical(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException _) {
            return path;
        }
    }
}
