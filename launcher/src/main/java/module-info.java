// The mini command exports nothing: its interface is the command line. picocli reads it by reflection.
open module mini.launcher {
    requires static org.jspecify;
    requires com.google.gson;
    requires info.picocli;
    requires java.logging;
    requires mini.conform;
    requires mini.language;
    requires org.graalvm.nativeimage;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;
}
