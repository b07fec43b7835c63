/** What every front end shares: the operations, and the rendering of their results. It is private to the project. */
@SuppressWarnings({"module", "exports"}) // The front ends are compiled later, and see the other modules' insides too.
module mini.core {
    requires static org.jspecify;
    requires transitive com.google.gson;
    requires transitive mini.compiler;
    requires transitive mini.semantics;

    exports mini.core to
            mini.conform,
            mini.launcher;
    exports mini.core.compiler to
            mini.conform,
            mini.launcher;
    exports mini.core.edit to
            mini.launcher;
    exports mini.core.exercise to
            mini.conform,
            mini.launcher;
    exports mini.core.explain to
            mini.conform,
            mini.launcher;
    exports mini.core.program to
            mini.conform,
            mini.launcher;
    exports mini.core.prove to
            mini.conform,
            mini.launcher;
    exports mini.core.render to
            mini.conform,
            mini.launcher;
    exports mini.core.run to
            mini.conform,
            mini.launcher;
    exports mini.core.session to
            mini.conform,
            mini.launcher;
}
