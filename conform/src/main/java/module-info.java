/** Tests someone else's implementation against the rules. It is private to the project. */
@SuppressWarnings({"module", "exports"}) // The launcher is compiled later, and sees the other modules' insides too.
module mini.conform {
    requires static org.jspecify;
    requires transitive mini.core;

    exports mini.conform to
            mini.launcher;
    exports mini.conform.compiler to
            mini.launcher;
}
