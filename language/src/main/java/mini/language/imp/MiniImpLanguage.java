package mini.language.imp;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import mini.language.runtime.Sources;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.graalvm.options.OptionDescriptors;

/** The imperative engine. Evaluating a source gives the program as a function; calling that runs it. */
@TruffleLanguage.Registration(
        id = "miniimp",
        name = "MiniImp",
        defaultMimeType = Sources.MIME_PREFIX + "miniimp",
        characterMimeTypes = {
            Sources.MIME_PREFIX + "miniimp",
            Sources.MIME_PREFIX + "simp",
            Sources.MIME_PREFIX + "curly"
        },
        contextPolicy = ContextPolicy.SHARED)
@ProvidedTags({StandardTags.StatementTag.class, StandardTags.RootTag.class, StandardTags.RootBodyTag.class})
public final class MiniImpLanguage extends TruffleLanguage<ImpContext> {
    @Override
    protected ImpContext createContext(Env env) {
        return new ImpContext(env);
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        Language spelling = Sources.language(source, Language.MINIIMP);
        Program.Imperative program = (Program.Imperative) Sources.parse(source, spelling);
        ProgramRootNode root = new ImpTranslator(this, source, program, request.getOptionValues()).translate();
        return RootNode.createConstantNode(new ImpProgram(root)).getCallTarget();
    }

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new ImpContextOptionDescriptors();
    }

    @Override
    protected OptionDescriptors getSourceOptionDescriptors() {
        return new ImpSourceOptionsOptionDescriptors();
    }

    @Override
    protected boolean isThreadAccessAllowed(Thread thread, boolean singleThreaded) {
        return true;
    }
}
