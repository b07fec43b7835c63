/** The syntax trees of all seven languages. Parsers and printers are private to the project. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module mini.syntax {
    requires static org.jspecify;

    exports mini.syntax.tree;
    exports mini.syntax.assertion to
            mini.language,
            mini.semantics,
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.syntax.parse to
            mini.language,
            mini.semantics,
            mini.compiler,
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.syntax.print to
            mini.language,
            mini.semantics,
            mini.compiler,
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.syntax.text to
            mini.language,
            mini.semantics,
            mini.compiler,
            mini.core,
            mini.conform,
            mini.launcher;
}
