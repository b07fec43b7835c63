/** From MiniImp to MiniRISC, and a simulator for it. It is private to the project. */
@SuppressWarnings({"module", "exports"}) // Its users are compiled later, and see the syntax module's insides too.
module mini.compiler {
    requires static org.jspecify;
    requires transitive mini.syntax;

    exports mini.compiler.flow to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.compiler.graph to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.compiler.machine to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.compiler.pass to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.compiler.risc to
            mini.core,
            mini.conform,
            mini.launcher;
}
