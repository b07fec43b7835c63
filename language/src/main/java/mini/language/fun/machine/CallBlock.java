package mini.language.fun.machine;

import java.util.BitSet;
import mini.language.runtime.CallTrace;

/** A block of a {@link CallSite}. */
abstract class CallBlock extends Block {
    final CallSite site;

    CallBlock(CallSite site) {
        super(site.region);
        this.site = site;
    }

    /** After the operands have been evaluated. */
    @Override
    public BitSet live() {
        BitSet live = site.kept();
        live.set(site.first, site.first + site.arguments + 1);
        return live;
    }

    @Override
    public void addWritten(BitSet slots) {
        slots.set(site.first, site.first + site.arguments + 1);
        slots.set(site.result);
    }

    @Override
    final void addWaitingCalls(CallTrace trace) {
        site.addTo(trace, 1);
    }
}
