package mini.launcher.command;

import java.util.Optional;
import mini.launcher.io.Failure;
import mini.semantics.bigstep.FunRules;
import mini.semantics.outline.Heading;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --semantics} and {@code --scope}, for the functional languages. */
final class BindingOptions {
    enum Semantics {
        ENVIRONMENT,
        SUBSTITUTION
    }

    enum Scope {
        STATIC,
        DYNAMIC
    }

    @Option(
            names = "--semantics",
            paramLabel = "S",
            description = "environment or substitution. By default, the one that the course ends with.")
    @Nullable
    Semantics semantics;

    @Option(names = "--scope", paramLabel = "S", description = "static (the default) or dynamic.")
    @Nullable
    Scope scope;

    FunRules.Binding of(Language language) {
        if (language.isImperative() && (semantics != null || scope != null)) {
            throw Failure.usage("--semantics and --scope are for the functional languages, not " + language.title());
        } else if (scope == Scope.DYNAMIC && semantics == Semantics.SUBSTITUTION) {
            throw Failure.usage(
                    "substitution always gives static scope: --scope dynamic needs --semantics environment");
        } else if (scope == Scope.DYNAMIC) {
            return FunRules.Binding.DYNAMIC_SCOPE;
        } else if (semantics == null) {
            return FunRules.Binding.usualFor(language);
        }
        return semantics == Semantics.SUBSTITUTION ? FunRules.Binding.SUBSTITUTION : FunRules.Binding.STATIC_SCOPE;
    }

    /** What the options say of a file of judgments. Its semantics shows in the judgments themselves. */
    Heading heading(@Nullable Language language) {
        return new Heading(
                Optional.ofNullable(language),
                Optional.ofNullable(scope).map(chosen -> chosen == Scope.DYNAMIC),
                Optional.ofNullable(semantics).map(_ -> false));
    }

    /** Nothing if neither option is given. */
    Optional<FunRules.Binding> chosen(Language language) {
        return Optional.of(of(language)).filter(_ -> semantics != null || scope == Scope.DYNAMIC);
    }
}
