package mini.launcher;

import mini.core.render.Resources;
import mini.launcher.engine.Contexts;
import org.graalvm.nativeimage.ImageInfo;

/** What {@code --version} says. */
final class Version {
    private Version() {}

    static String number() {
        return Resources.text(Version.class.getResourceAsStream("version.txt")).strip();
    }

    static String runtime() {
        String platform = ImageInfo.inImageCode() ? "native executable" : "Java " + System.getProperty("java.version");
        return platform + ", JIT " + (Contexts.hasJit() ? "on" : "off: programs are interpreted");
    }
}
