package mini.launcher.link;

import java.io.File;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.attribute.ModuleHashesAttribute;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.spi.ToolProvider;

/**
 * Links a Java runtime that holds mini and the Graal compiler. Both must be inside it, since an ahead-of-time cache is
 * void as soon as a jar on the module path moves.
 */
final class RuntimeImage {
    private RuntimeImage() {}

    static void link(Path distribution, Path runtime, Path work) throws IOException {
        jlink(
                "--module-path=" + distribution.resolve("lib"),
                "--add-modules=ALL-MODULE-PATH,jdk.internal.vm.ci,jdk.jfr",
                "--no-header-files",
                "--no-man-pages",
                "--output=" + runtime);
        Path modules = work.resolve("modules");
        try (FileSystem image =
                FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", runtime.toString()))) {
            Folders.copy(image.getPath("/modules"), modules);
        }
        OldClasses.addStackMaps(modules.resolve("info.picocli"));
        addCompiler(distribution.resolve("compiler"), modules, runtime, work.resolve("relinked"));
        // Truffle would unpack this library into the user's home, and has no JIT where it cannot.
        Files.copy(attachLibrary(modules), runtime.resolve("lib/truffleattach"));
    }

    /**
     * jlink prefers the JDK's empty {@code jdk.graal.compiler} to the real one, unless every module is on its path. So
     * the classes are linked a second time, without what the first time generated.
     */
    private static void addCompiler(Path compiler, Path modules, Path runtime, Path relinked) throws IOException {
        Path base = modules.resolve("java.base");
        try (DirectoryStream<Path> generated =
                Files.newDirectoryStream(base.resolve("jdk/internal/module"), "SystemModules$*")) {
            for (Path file : generated) {
                Files.delete(file);
            }
        }
        // The hashes are those of the JDK's packaged modules, and a folder has none to compare.
        Path descriptor = base.resolve("module-info.class");
        ClassFile classFile = ClassFile.of();
        Files.write(
                descriptor,
                classFile.transformClass(
                        classFile.parse(descriptor), ClassTransform.dropping(ModuleHashesAttribute.class::isInstance)));
        jlink(
                "--module-path=" + modules + File.pathSeparator + compiler,
                "--add-modules=ALL-MODULE-PATH",
                "--disable-plugin=generate-jli-classes",
                "--output=" + relinked);
        Files.move(
                relinked.resolve("lib/modules"), runtime.resolve("lib/modules"), StandardCopyOption.REPLACE_EXISTING);
    }

    private static Path attachLibrary(Path modules) {
        String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
        String processor = System.getProperty("os.arch").replace("x86_64", "amd64");
        return modules.resolve(
                "org.graalvm.truffle/META-INF/resources/engine/libtruffleattach",
                system,
                processor,
                "bin",
                System.mapLibraryName("truffleattach"));
    }

    private static void jlink(String... arguments) throws IOException {
        ToolProvider jlink =
                ToolProvider.findFirst("jlink").orElseThrow(() -> new IOException("this JDK has no jlink"));
        if (jlink.run(System.out, System.err, arguments) != 0) {
            throw new IOException("jlink failed");
        }
    }
}
