package mini.language.nodes;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/** A root with a name and a place, for stack traces and tools. */
public abstract class MiniRootNode extends RootNode {
    /** So many small results take about as long as the compilation that forgetting costs. */
    private static final long FIRST_PATIENCE = 1 << 24;

    private static final long MAX_PATIENCE = 1L << 50;
    private static final int PATIENCE_GROWTH = 16;

    /** How many small results in a row make a {@link UsuallySmallNode} forget a big one. */
    @CompilationFinal
    long patience = FIRST_PATIENCE;

    private final String name;
    private final SourceSection section;
    private final Class<? extends TruffleLanguage<?>> languageClass;

    @SuppressWarnings("unchecked") // getClass() forgets the wildcard.
    protected MiniRootNode(
            TruffleLanguage<?> language, @Nullable FrameDescriptor layout, String name, SourceSection section) {
        super(language, layout);
        this.name = name;
        this.section = section;
        this.languageClass = (Class<? extends TruffleLanguage<?>>) language.getClass();
    }

    final void growPatience() {
        patience = Math.min(MAX_PATIENCE, patience * PATIENCE_GROWTH);
    }

    final Class<? extends TruffleLanguage<?>> languageClass() {
        return languageClass;
    }

    @Override
    public final String getName() {
        return name;
    }

    @Override
    public final SourceSection getSourceSection() {
        return section;
    }

    @Override
    public final String toString() {
        return name;
    }
}
