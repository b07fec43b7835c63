package mini.language.imp;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.Source;
import mini.language.nodes.InlineNode;
import mini.language.runtime.LanguageView;
import mini.language.runtime.Sources;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import org.graalvm.options.OptionDescriptors;

/** The imperative engine. Evaluating a source gives the program as a function; calling that runs it. */
@TruffleLanguage.Registration(
        id = "miniimp",
        name = "MiniImp",
        implementationName = "mini",
        version = Sources.VERSION,
        defaultMimeType = Sources.MIME_PREFIX + "miniimp",
        characterMimeTypes = {
            Sources.MIME_PREFIX + "miniimp",
            Sources.MIME_PREFIX + "simp",
            Sources.MIME_PREFIX + "curly"
        },
        fileTypeDetectors = ImpFileDetector.class,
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
        ProgramRootNode root =
                ImpTranslator.translate(this, source, program, ImpSourceOptions.of(request.getOptionValues()));
        return RootNode.createConstantNode(new ImpProgram(root)).getCallTarget();
    }

    /** The text is an expression, with the spelling and the integers of the program in which a tool evaluates it. */
    @Override
    protected ExecutableNode parse(InlineParsingRequest request) {
        Source source = request.getSource();
        Expr expression =
                Sources.parseExpression(source, Sources.language(InlineNode.hostSource(request), Language.MINIIMP));
        Node location = request.getLocation();
        ImpSourceOptions options = location != null && location.getRootNode() instanceof ProgramRootNode root
                ? root.options
                : ImpSourceOptions.DEFAULT;
        return new InlineNode(
                this,
                location,
                variables -> ImpTranslator.translate(this, source, expression, options.startingFrom(variables))
                        .getCallTarget()
                        .call());
    }

    @Override
    protected Object getLanguageView(ImpContext context, Object value) {
        return new LanguageView(MiniImpLanguage.class, value);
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
