package mini.language.tools;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A sampling profiler that starts when its {@link Profile} is looked up. Each statement only notes that it is the one
 * running, which the JIT compiles to a store, and another thread looks at the note.
 */
@TruffleInstrument.Registration(id = Profiler.ID, name = "mini profiler", services = Profile.class)
public final class Profiler extends TruffleInstrument implements Profile {
    public static final String ID = "mini-profiler";

    private static final long SAMPLE_NANOS = 1_000_000;

    private final Map<SourceSection, Site> sites = new ConcurrentHashMap<>();
    private final List<Site> byNumber = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger running = new AtomicInteger(-1);
    private volatile boolean isDisposed;

    private static final class Site {
        final int number;
        final int line;
        final RootNode function;
        final AtomicLong samples = new AtomicLong();
        long executions;

        Site(int number, int line, RootNode function) {
            this.number = number;
            this.line = line;
            this.function = function;
        }
    }

    @Override
    protected void onCreate(Env env) {
        env.registerService(this);
        env.getInstrumenter()
                .attachExecutionEventFactory(
                        SourceSectionFilter.newBuilder()
                                .tagIs(StandardTags.StatementTag.class)
                                .build(),
                        context -> new Probe(
                                running, sites.computeIfAbsent(context.getInstrumentedSourceSection(), section -> {
                                    byNumber.add(new Site(
                                            byNumber.size(),
                                            section.getStartLine(),
                                            context.getInstrumentedNode().getRootNode()));
                                    return byNumber.getLast();
                                })));
        Thread.ofPlatform().name("sampler").daemon().start(this::sample);
    }

    private void sample() {
        while (!isDisposed) {
            LockSupport.parkNanos(SAMPLE_NANOS);
            int number = running.get();
            if (number >= 0) {
                byNumber.get(number).samples.incrementAndGet();
            }
        }
    }

    @Override
    protected void onDispose(Env env) {
        isDisposed = true;
    }

    @Override
    public List<Entry> entries() {
        return sites.values().stream()
                .map(site -> new Entry(
                        site.line,
                        site.function.getName(),
                        site.function.getSourceSection().getStartLine(),
                        site.samples.get(),
                        site.executions))
                .toList();
    }

    private static final class Probe extends ExecutionEventNode {
        private final AtomicInteger running;
        private final Site site;

        Probe(AtomicInteger running, Site site) {
            this.running = running;
            this.site = site;
        }

        @Override
        protected void onEnter(VirtualFrame frame) {
            running.lazySet(site.number);
            site.executions++;
        }

        @Override
        protected void onReturnValue(VirtualFrame frame, Object result) {
            running.lazySet(site.number);
        }
    }
}
