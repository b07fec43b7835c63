/** A second reading of the rules, independent of the engine. It is private to the project. */
@SuppressWarnings({"module", "exports"}) // The launcher is compiled later, and may see the syntax module's insides too.
module mini.semantics {
    requires static org.jspecify;
    requires transitive mini.syntax;

    exports mini.semantics.bigstep to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.check to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.explore to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.generate to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.grade to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.judgment to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.logic to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.notation to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.outline to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.prove to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.rules to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.smallstep to
            mini.core,
            mini.conform,
            mini.launcher;
    exports mini.semantics.value to
            mini.core,
            mini.conform,
            mini.launcher;
}
