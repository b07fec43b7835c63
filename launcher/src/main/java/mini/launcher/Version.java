package mini.launcher;

import mini.launcher.engine.TruffleEvaluator;
import mini.launcher.io.Resources;
import org.graalvm.nativeimage.ImageInfo;

/** What {@code --version} says. */
final class Version {
    private Version() {}

    static String number() {
        return Resources.text(Version.class, "version.txt").strip();
    }

    static String runtime() {
        String platform = ImageInfo.inImageCode() ? "native executable" : "Java " + System.getProperty("java.version");
        return platform + ", JIT " + (TruffleEvaluator.hasJit() ? "on" : "off: programs are interpreted");
    }
}
