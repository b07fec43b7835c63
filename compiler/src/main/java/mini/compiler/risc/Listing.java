package mini.compiler.risc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mini.syntax.text.Wording;

/** A MiniRISC program: lists of instructions under labels, in the order of the text. */
public record Listing(List<Section> sections) {
    public static final String MAIN = "main";

    /** The label is empty for instructions that stand before the first label. */
    public record Section(String label, List<Instruction> instructions) {}

    /** A register or a label for a message. A file may hold anything there. */
    public static String quoted(String name) {
        StringBuilder text = new StringBuilder("`");
        Wording.shorten(name, 40).chars().forEach(c -> text.append(Character.isISOControl(c) ? '\uFFFD' : (char) c));
        return text.append('`').toString();
    }

    public List<Instruction> instructions() {
        return sections.stream()
                .flatMap(section -> section.instructions().stream())
                .toList();
    }

    public List<String> labels() {
        return sections.stream().map(Section::label).toList();
    }

    /** The label {@code main}, or else the same word with capitals. */
    public Optional<String> entry() {
        List<String> labels = labels();
        return labels.contains(MAIN)
                ? Optional.of(MAIN)
                : labels.stream().filter(MAIN::equalsIgnoreCase).findFirst();
    }

    /** Each register with the instruction that first mentions it, in that order. */
    public Map<String, Instruction> registers() {
        Map<String, Instruction> registers = new LinkedHashMap<>();
        for (Instruction instruction : instructions()) {
            instruction.registers().forEach(register -> registers.putIfAbsent(register, instruction));
        }
        return registers;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Section section : sections) {
            text.append(section.label().isEmpty() ? "" : section.label() + ":\n");
            section.instructions()
                    .forEach(instruction ->
                            text.append("  ").append(instruction.text()).append('\n'));
        }
        return text.toString();
    }
}
