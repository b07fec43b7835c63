package mini.language.fun;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import mini.language.runtime.Sources;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.graalvm.options.OptionDescriptors;

/** The functional engine. Evaluating a source gives the program's value. */
@TruffleLanguage.Registration(
        id = "minifun",
        name = "MiniFun",
        defaultMimeType = Sources.MIME_PREFIX + "minifun",
        characterMimeTypes = {
            Sources.MIME_PREFIX + "minifun",
            Sources.MIME_PREFIX + "microcaml",
            Sources.MIME_PREFIX + "exp"
        },
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({StandardTags.StatementTag.class, StandardTags.RootTag.class, StandardTags.RootBodyTag.class})
public final class MiniFunLanguage extends TruffleLanguage<FunContext> {
    @Override
    protected FunContext createContext(Env env) {
        return new FunContext(env.getOptions());
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        Language spelling = Sources.language(source, Language.MINIFUN);
        Program.Functional program = (Program.Functional) Sources.parse(source, spelling);
        Map<String, Object> environment = request.getOptionValues().get(FunSourceOptions.SET);
        Closure main = new FunTranslator(this, source, spelling).translate(program.body(), environment);
        return new EntryRootNode(this, main).getCallTarget();
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new FunContextOptionDescriptors();
    }

    @Override
    protected OptionDescriptors getSourceOptionDescriptors() {
        return new FunSourceOptionsOptionDescriptors();
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
