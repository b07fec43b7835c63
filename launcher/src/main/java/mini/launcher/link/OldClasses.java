package mini.launcher.link;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * An ahead-of-time cache leaves out classes that have no stack maps, as picocli's have not. They would be parsed and
 * verified at every start.
 */
final class OldClasses {
    private static final ClassTransform WITH_STACK_MAPS = ClassTransform.transformingMethodBodies(
                    CodeTransform.ACCEPT_ALL)
            .andThen((builder, element) -> builder.with(
                    element instanceof ClassFileVersion ? ClassFileVersion.of(ClassFile.JAVA_7_VERSION, 0) : element));

    private OldClasses() {}

    /** Rewrites the old classes of a module, which must be one that this program can load. */
    static void addStackMaps(Path module) throws IOException {
        ClassFile classFile = ClassFile.of(
                ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                ClassFile.ClassHierarchyResolverOption.of(
                        ClassHierarchyResolver.ofResourceParsing(ClassLoader.getSystemClassLoader())
                                .cached()));
        for (Path file : Folders.tree(module)) {
            if (file.toString().endsWith(".class")) {
                ClassModel model = classFile.parse(file);
                if (model.majorVersion() < ClassFile.JAVA_6_VERSION) {
                    Files.write(file, classFile.transformClass(model, WITH_STACK_MAPS));
                }
            }
        }
    }
}
