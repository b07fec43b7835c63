package mini.language.fun;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.ContextThreadLocal;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.machine.FunProgram;
import mini.language.fun.stack.CallStack;
import mini.language.fun.translate.FunTranslator;
import mini.language.nodes.InlineNode;
import mini.language.runtime.LanguageView;
import mini.language.runtime.Sources;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;

/** The functional engine. Evaluating a source gives the program's value. */
@TruffleLanguage.Registration(
        id = "minifun",
        name = "MiniFun",
        implementationName = "mini",
        version = Sources.VERSION,
        defaultMimeType = Sources.MIME_PREFIX + "minifun",
        characterMimeTypes = {
            Sources.MIME_PREFIX + "minifun",
            Sources.MIME_PREFIX + "microcaml",
            Sources.MIME_PREFIX + "exp"
        },
        fileTypeDetectors = FunFileDetector.class,
        contextPolicy = TruffleLanguage.ContextPolicy.SHARED)
@ProvidedTags({
    StandardTags.StatementTag.class,
    StandardTags.CallTag.class,
    StandardTags.RootTag.class,
    StandardTags.RootBodyTag.class
})
public final class MiniFunLanguage extends TruffleLanguage<FunContext> {
    private static final ContextReference<FunContext> CONTEXT = ContextReference.create(MiniFunLanguage.class);

    private final ContextThreadLocal<CallStack> stack =
            locals.createContextThreadLocal((context, _) -> context.newStack());

    @Override
    protected FunContext createContext(Env env) {
        return new FunContext(env.getOptions());
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        Language spelling = Sources.language(source, Language.MINIFUN);
        Term program = ((Program.Functional) Sources.parse(source, spelling)).body();
        OptionValues options = request.getOptionValues();
        List<FunctionCode> functions = FunTranslator.translate(program, options.get(FunSourceOptions.SET), spelling);
        return new EntryRootNode(this, FunProgram.link(functions, source, settings())).getCallTarget();
    }

    /** The text is a term in the spelling of the program, and sees the variables at the place where a tool evaluates it. */
    @Override
    protected ExecutableNode parse(InlineParsingRequest request) {
        Source source = request.getSource();
        Language spelling = Sources.language(InlineNode.hostSource(request), Language.MINIFUN);
        Term term = ((Program.Functional) Sources.parse(source, spelling)).body();
        FunProgram.Settings settings = settings();
        return new InlineNode(
                this,
                request.getLocation(),
                variables -> FunProgram.link(FunTranslator.translate(term, variables, spelling), source, settings)
                        .get());
    }

    private FunProgram.Settings settings() {
        return new FunProgram.Settings(this, stack::get, CONTEXT.get(null).tuning);
    }

    @Override
    protected boolean areOptionsCompatible(OptionValues first, OptionValues second) {
        return FunContext.tuning(first).equals(FunContext.tuning(second));
    }

    @Override
    protected Object getLanguageView(FunContext context, Object value) {
        return new LanguageView(MiniFunLanguage.class, value);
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
