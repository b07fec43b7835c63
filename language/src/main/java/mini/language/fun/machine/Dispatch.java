package mini.language.fun.machine;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How compiled code goes from a label to its block: by comparisons, the most frequent label first. It is planned anew
 * for each compilation, with that compilation's {@link Detour}s, and never changes.
 */
final class Dispatch {
    static final Dispatch NONE = new Dispatch(List.of(), List.of(), Unrolling.NONE, 0);

    /** A loop is unrolled if it has made so many turns for each jump to a label. */
    private static final int LONG_LOOP = 16;

    /** One comparison, and how often it succeeds once those before it have failed. */
    record Test(int label, int target, double probability) {}

    @CompilationFinal(dimensions = 1)
    final Test[] tests;

    /** How many registers carry values to a label. */
    final int numbers;

    final int references;

    /** By the index of a checkpoint: the block that it leads to instead of its loop's head, or 0. */
    @CompilationFinal(dimensions = 1)
    private final int[] instead;

    private final Unrolling unrolling;

    private Dispatch(List<Labels.Target> targets, List<Detour> detours, Unrolling unrolling, int blocks) {
        this.unrolling = unrolling;
        // The interpreter goes on counting meanwhile.
        List<Test> counted = targets.stream()
                .map(target -> new Test(target.label, target.index(), target.arrivals + 1))
                .sorted(Comparator.comparingDouble(Test::probability).reversed())
                .toList();
        double rest = counted.stream().mapToDouble(Test::probability).sum();
        this.tests = new Test[counted.size()];
        for (int i = 0; i < tests.length; i++) {
            Test test = counted.get(i);
            tests[i] = new Test(test.label, test.target, test.probability / rest);
            rest -= test.probability;
        }
        this.numbers = detours.stream().mapToInt(Detour::numbers).reduce(1, Math::max);
        this.references = detours.stream().mapToInt(Detour::references).reduce(1, Math::max);
        this.instead = new int[blocks];
        detours.forEach(detour -> instead[detour.jump.index] = detour.index);
    }

    /** Call it under the root's lock. */
    static Dispatch plan(Region region) {
        List<Labels.Target> targets = new ArrayList<>(region.labels()
                .all()
                .filter(target -> !(target.block instanceof Detour.Arrival))
                .toList());
        if (!region.clearsDeadSlots() || region.isObserved()) {
            return new Dispatch(targets, List.of(), Unrolling.NONE, 0);
        }
        LoopAnalysis analysis = new LoopAnalysis(region.body, targets);
        List<Detour> detours = Detour.addAll(analysis.jumpsToDivert());
        detours.stream().map(Detour::target).distinct().forEach(targets::add);
        long arrivals = targets.stream().mapToLong(target -> target.arrivals).sum();
        Unrolling unrolling = new Unrolling(region.body.size());
        analysis.forEachInnerLoop(LONG_LOOP * arrivals, unrolling::add);
        return new Dispatch(targets, detours, unrolling, region.body.size());
    }

    /** The position after an edge to {@code target}. */
    int next(int position, int target) {
        int index = Unrolling.blockAt(position);
        boolean isDiverted = target != BlockLoopNode.EXIT && index < instead.length && instead[index] != 0;
        return isDiverted ? instead[index] : unrolling.next(position, target);
    }
}
