/** The Truffle languages {@code miniimp} and {@code minifun}, and {@link mini.api.Mini} to use them from Java. */
module mini.language {
    requires static org.jspecify;
    requires transitive mini.syntax;
    requires org.graalvm.polyglot;
    requires org.graalvm.truffle;

    exports mini.api;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            mini.language.imp.MiniImpLanguageProvider,
            mini.language.fun.MiniFunLanguageProvider;
}
