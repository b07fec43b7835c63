package mini.conform.compiler;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;
import mini.compiler.risc.Opcode;

/** Guesses at what faulty code was meant to be. If the mended code is right, the guess names the fault. */
final class Repairs {
    /** Each costs a few runs. */
    private static final int MAX_REPAIRS = 20;

    private Repairs() {}

    /** With the operands swapped in the stores that look wrong; in all of them; in each one alone. */
    static Stream<Listing> ofStores(Listing code) {
        List<Instruction> stores = with(Opcode.STORE, code);
        return Stream.concat(
                        Stream.of(storesOfConstants(code), stores),
                        stores.stream().map(List::of))
                .filter(chosen -> !chosen.isEmpty())
                .distinct()
                .limit(MAX_REPAIRS)
                .map(chosen -> replace(
                        code,
                        chosen,
                        store -> List.of(store.withRegisters(store.reads().reversed(), store.writes()))));
    }

    /** With one {@code subI a k} made to give {@code k - a}. */
    static Stream<Listing> ofImmediates(Listing code) {
        return with(Opcode.SUB_I, code).stream()
                .limit(MAX_REPAIRS)
                .map(chosen -> replace(code, List.of(chosen), sub -> {
                    String d = sub.writes().orElseThrow();
                    return List.of(sub, Instruction.of(Opcode.MULT_I, d, BigInteger.ONE.negate(), d, sub.span()));
                }));
    }

    /** With the two labels of each {@code cjump} swapped. */
    static Listing ofBranches(Listing code) {
        return replace(
                code,
                with(Opcode.CJUMP, code),
                branch -> List.of(branch.withLabels(branch.labels().reversed())));
    }

    /** Those that put a constant at an address that is none. Spilling does the reverse. */
    static List<Instruction> storesOfConstants(Listing code) {
        List<Instruction> stores = new ArrayList<>();
        Set<String> constants = new HashSet<>();
        for (Instruction instruction : code.instructions()) {
            if (instruction.opcode() == Opcode.STORE
                    && constants.contains(instruction.reads().getFirst())
                    && !constants.contains(instruction.reads().getLast())) {
                stores.add(instruction);
            }
            instruction.writes().ifPresent(instruction.opcode() == Opcode.LOAD_I ? constants::add : constants::remove);
        }
        return stores;
    }

    private static List<Instruction> with(Opcode opcode, Listing code) {
        return code.instructions().stream().filter(it -> it.opcode() == opcode).toList();
    }

    private static Listing replace(
            Listing code, List<Instruction> chosen, Function<Instruction, List<Instruction>> replacement) {
        Set<Instruction> replaced = new HashSet<>(chosen);
        return new Listing(code.sections().stream()
                .map(section -> new Listing.Section(
                        section.label(),
                        section.instructions().stream()
                                .flatMap(it -> replaced.contains(it) ? replacement.apply(it).stream() : Stream.of(it))
                                .toList()))
                .toList());
    }
}
