package mini.compiler.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import mini.syntax.text.Cancellation;

/**
 * A control-flow graph. Blocks are numbered in the order of the source, so only the edge that closes a loop leads
 * backwards. No edge enters the first block, the entry, and none leaves the last, the exit.
 *
 * @param inputs the names that have a value at the entry
 * @param outputs the names that are read after the exit
 */
public record Graph<S extends Statement>(List<Block<S>> blocks, List<String> inputs, List<String> outputs) {
    public static final int ENTRY = 0;

    public int size() {
        return blocks.size();
    }

    public int exit() {
        return size() - 1;
    }

    public Block<S> block(int number) {
        return blocks.get(number);
    }

    public List<List<Integer>> successors() {
        return blocks.stream().map(Block::successors).toList();
    }

    public List<List<Integer>> predecessors() {
        List<List<Integer>> predecessors = new ArrayList<>();
        blocks.forEach(_ -> predecessors.add(new ArrayList<>(2)));
        for (int number = 0; number < size(); number++) {
            for (int successor : block(number).successors()) {
                predecessors.get(successor).add(number);
            }
        }
        return predecessors;
    }

    /** The graph that has {@code replacement.apply(n)} in place of each block {@code n}. */
    public Graph<S> map(IntFunction<Block<S>> replacement) {
        List<Block<S>> replaced = new ArrayList<>();
        for (int number = 0; number < size(); number++) {
            Cancellation.poll();
            replaced.add(replacement.apply(number));
        }
        return new Graph<>(replaced, inputs, outputs);
    }

    /** Fuses every straight run into one block. */
    public Graph<S> maximal() {
        List<List<Integer>> predecessors = predecessors();
        List<Block<S>> fused = new ArrayList<>();
        int[] numbers = new int[size()];
        List<S> run = new ArrayList<>();
        for (int number = 0; number < size(); number++) {
            numbers[number] = fused.size();
            run.addAll(block(number).statements());
            List<Integer> next = block(number).successors();
            if (!next.equals(List.of(number + 1))
                    || predecessors.get(number + 1).size() > 1) {
                fused.add(new Block<>(run, next));
                run = new ArrayList<>();
            }
        }
        return renumbered(fused, numbers);
    }

    /** Drops the blocks that no path reaches. The exit stays, even behind an endless loop. */
    public Graph<S> reachable() {
        boolean[] reached = new boolean[size()];
        reached[ENTRY] = true;
        reached[exit()] = true;
        List<Block<S>> kept = new ArrayList<>();
        int[] numbers = new int[size()];
        for (int number = 0; number < size(); number++) {
            if (reached[number]) {
                numbers[number] = kept.size();
                kept.add(block(number));
                block(number).successors().forEach(successor -> reached[successor] = true);
            }
        }
        return renumbered(kept, numbers);
    }

    private Graph<S> renumbered(List<Block<S>> kept, int[] numbers) {
        List<Block<S>> renumbered = new ArrayList<>();
        for (Block<S> block : kept) {
            List<Integer> successors = new ArrayList<>(2);
            block.successors().forEach(successor -> successors.add(numbers[successor]));
            renumbered.add(new Block<>(block.statements(), successors));
        }
        return new Graph<>(renumbered, inputs, outputs);
    }

    /** For each block, the last one of the loop that starts there, or -1. */
    public int[] loopEnds() {
        int[] ends = new int[size()];
        Arrays.fill(ends, -1);
        for (int number = exit(); number >= 0; number--) {
            for (int head : block(number).successors()) {
                if (head <= number) {
                    // The guard of an inner loop may lead straight back to the outer one.
                    ends[head] = Math.max(ends[head], Math.max(number, ends[number]));
                }
            }
        }
        return ends;
    }

    /** For each block, the number of loops around it. */
    public int[] loopDepths() {
        int[] depths = new int[size() + 1];
        int[] ends = loopEnds();
        for (int head = 0; head < size(); head++) {
            if (ends[head] >= 0) {
                depths[head]++;
                depths[ends[head] + 1]--;
            }
            depths[head + 1] += depths[head];
        }
        return depths;
    }
}
