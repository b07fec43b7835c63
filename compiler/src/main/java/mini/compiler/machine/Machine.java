package mini.compiler.machine;

import static mini.compiler.machine.Cells.NOT_SMALL;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import mini.compiler.machine.Code.Line;
import mini.compiler.machine.Ending.Reason;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;
import mini.compiler.risc.Opcode;
import mini.syntax.text.Cancellation;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.Spelling;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** One run of a listing. {@link #step} is the semantics; {@link #sprint} does the same for small numbers, faster. */
public final class Machine {
    private static final int MAX_ADDRESSES = 4_000_000;
    private static final int STEPS_BETWEEN_POLLS = 1 << 14;

    /** How many instructions may run, and how long a number may be. */
    public record Limits(long steps, int bits) {
        public static final Limits WIDEST = new Limits(Long.MAX_VALUE, Faults.MAX_INTEGER_BITS);
    }

    private static final class Stop extends RuntimeException {
        private final transient Ending.Stopped ending;

        Stop(Reason reason, Diagnostic diagnostic) {
            super(null, null, false, false);
            this.ending = new Ending.Stopped(reason, diagnostic);
        }
    }

    private final Listing listing;
    private final Convention convention;
    private final Limits limits;
    private final Code code;
    private final Memory memory = new Memory();
    private Line line;
    private Span lastSpan = Span.NONE;
    private long steps;

    public Machine(Listing listing, Convention convention, BigInteger input, Limits limits) {
        this.listing = listing;
        this.convention = convention;
        this.limits = limits;
        this.code = new Code(listing, convention);
        this.line = code.entry;
        code.cells.set(code.cell(convention.input()), input);
    }

    public Ending run() {
        return run(true, _ -> {});
    }

    public Ending trace(Consumer<Step> observer) {
        return run(false, observer);
    }

    /** How many instructions have run. */
    public long steps() {
        return steps;
    }

    private Ending run(boolean maySprint, Consumer<Step> observer) {
        try {
            while (line.instruction != null) {
                Cancellation.poll();
                observer.accept(step(line.instruction));
                if (maySprint) {
                    sprint((int) Math.min(STEPS_BETWEEN_POLLS, limits.steps() - steps));
                }
            }
            return new Ending.Finished(output());
        } catch (Stop stop) {
            return stop.ending;
        }
    }

    private Step step(Instruction instruction) {
        if (steps == limits.steps()) {
            throw limit(instruction, "the run has not ended after " + Wording.count(steps, "instruction"));
        }
        BigInteger a = read(line.a, instruction, 0);
        BigInteger b = read(line.b, instruction, 1);
        Line from = line;
        Step.Effect effect = switch (line.opcode) {
            case NOP -> new Step.Nothing();
            case LOAD -> write(instruction, load(a, instruction));
            case STORE -> store(b, a, instruction);
            case JUMP -> new Step.Jumped(instruction.labels().getFirst());
            case CJUMP -> new Step.Jumped(instruction.labels().get(a.signum() != 0 ? 0 : 1));
            default -> write(instruction, compute(a, b, instruction));
        };
        Line next = line.opcode == Opcode.CJUMP && a.signum() == 0 ? line.otherwise : line.next;
        if (next == null) {
            throw missingLabel(((Step.Jumped) effect).label(), instruction);
        }
        line = next;
        lastSpan = instruction.span();
        steps++;
        return new Step(from.label, instruction, effect);
    }

    /** Stops before any instruction that meets a large number or an error, and leaves that one to {@link #step}. */
    private void sprint(int budget) {
        long[] cells = code.cells.small;
        Line at = line;
        Line last = null;
        int left = budget;
        for (; left > 0 && at.instruction != null; left--) {
            long a = cells[at.a];
            long b = cells[at.b];
            Line next = at.opcode == Opcode.CJUMP && a == 0 ? at.otherwise : at.next;
            if (a == NOT_SMALL || b == NOT_SMALL || next == null) {
                break;
            }
            // An instruction without a result writes 0 to cell 0, which holds that constant.
            long result = small(at.opcode, a, b);
            if (result == NOT_SMALL) {
                break;
            }
            cells[at.d] = result;
            last = at;
            at = next;
        }
        line = at;
        steps += budget - left;
        if (last != null && last.instruction != null) {
            lastSpan = last.instruction.span();
        }
    }

    private long small(Opcode opcode, long a, long b) {
        return switch (opcode) {
            case COPY -> a;
            case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? NOT_SMALL : a + b;
            case SUB -> ((a ^ b) & (a ^ (a - b))) < 0 ? NOT_SMALL : a - b;
            case MULT -> bits(a) + bits(b) >= Long.SIZE ? NOT_SMALL : a * b;
            case LESS -> a < b ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case NOT -> a == 0 ? 1 : 0;
            case LOAD -> memory.getSmall(a);
            case STORE -> memory.overwriteSmall(b, a) ? 0 : NOT_SMALL;
            default -> 0;
        };
    }

    private static int bits(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
    }

    private BigInteger compute(BigInteger a, BigInteger b, Instruction instruction) {
        int bits = line.opcode == Opcode.MULT ? a.bitLength() + b.bitLength() : Math.max(a.bitLength(), b.bitLength());
        if (bits > limits.bits()) {
            throw limit(instruction, "this result would have more than " + Wording.count(limits.bits(), "bit"));
        }
        return line.opcode.apply(a, b);
    }

    private BigInteger read(int cell, Instruction instruction, int operand) {
        BigInteger value = code.cells.get(cell);
        if (value != null) {
            return value;
        }
        String register = instruction.reads().get(operand);
        Diagnostic error =
                unset(instruction.span(), "register " + Listing.quoted(register) + " is read before it has a value");
        boolean isNumber = register.matches("-?[0-9]+") && !convention.input().matches("[0-9]+");
        throw new Stop(
                Reason.UNSET_REGISTER,
                isNumber ? error.withHint("a register must stand here; `loadI` puts a constant in one") : error);
    }

    private Step.Effect write(Instruction instruction, BigInteger value) {
        code.cells.set(line.d, value);
        return new Step.Wrote(instruction.writes().orElseThrow(), value);
    }

    private BigInteger load(BigInteger address, Instruction instruction) {
        BigInteger value = memory.get(address);
        if (value == null) {
            String message = "address " + Wording.integer(address) + " is read before anything is stored there";
            throw new Stop(
                    Reason.UNSET_MEMORY,
                    unset(instruction.span(), message)
                            .withHint("`store a => b` puts the value of `a` at the address in `b`"));
        }
        return value;
    }

    private Step.Effect store(BigInteger address, BigInteger value, Instruction instruction) {
        memory.set(address, value);
        if (memory.size() > MAX_ADDRESSES) {
            throw limit(instruction, "the memory has more than " + Wording.count(MAX_ADDRESSES, "cell"));
        }
        return new Step.Stored(address, value);
    }

    private BigInteger output() {
        BigInteger value = code.cells.get(code.cell(convention.output()));
        if (value == null) {
            String message = "the run ends here, but the output register " + Listing.quoted(convention.output())
                    + " has no value";
            throw new Stop(Reason.UNSET_OUTPUT, unset(lastSpan, message));
        }
        return value;
    }

    private Stop missingLabel(String label, Instruction instruction) {
        // `l7` is no misspelling of `l1`.
        List<String> candidates = listing.labels().stream()
                .filter(other -> !label.matches(".*[0-9]") || other.equalsIgnoreCase(label))
                .toList();
        return new Stop(
                Reason.MISSING_LABEL,
                unset(instruction.span(), "there is no label " + Listing.quoted(label))
                        .withHint(Spelling.didYouMean(label, candidates)));
    }

    private static Diagnostic unset(Span span, String message) {
        return new Diagnostic(Diagnostic.Kind.UNBOUND_VARIABLE, span, message);
    }

    private static Stop limit(Instruction instruction, String message) {
        return new Stop(Reason.LIMIT, new Diagnostic(Diagnostic.Kind.LIMIT, instruction.span(), message));
    }
}
