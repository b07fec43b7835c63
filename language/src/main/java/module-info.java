/** The Truffle languages {@code miniimp} and {@code minifun}, and {@link mini.api.Mini} to use them from Java. */
@SuppressWarnings({"module", "exports"
}) // The launcher is compiled later, and sees Truffle and the syntax module's insides too.
module mini.language {
    requires static org.jspecify;
    requires transitive mini.syntax;
    requires jdk.unsupported;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;

    exports mini.api;
    exports mini.language.runtime to
            mini.launcher;
    exports mini.language.tools to
            mini.launcher;

    provides com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider with
            mini.language.tools.ProfilerProvider;
    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            mini.language.imp.MiniImpLanguageProvider,
            mini.language.fun.MiniFunLanguageProvider;
}
