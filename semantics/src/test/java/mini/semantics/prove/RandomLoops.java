package mini.semantics.prove;

import java.util.List;
import mini.semantics.generate.RandomChoices;

/** Loops of counters and guarded updates, whose number of turns depends on the start. They all end. */
final class RandomLoops {
    static final List<String> NAMES = List.of("x", "y", "n", "i", "j");

    private final RandomChoices random;

    RandomLoops(RandomChoices random) {
        this.random = random;
    }

    String program() {
        String start = "x := " + operand() + "; y := " + operand() + "; ";
        return start
                + switch (random.below(6)) {
                    case 0 -> loop("i", body()) + "; " + loop("j", body());
                    case 1 -> loop("i", loop("j", update()));
                    default -> loop("i", body());
                };
    }

    private String loop(String counter, String body) {
        return "%1$s := 0; while %1$s < n do (%2$s; %1$s := %1$s + %3$d)".formatted(counter, body, 1 + random.below(2));
    }

    String body() {
        return switch (random.below(4)) {
            case 0 -> update();
            case 1 -> update() + "; " + update();
            default -> "(if " + comparison() + " then " + update() + " else " + update() + ")";
        };
    }

    String update() {
        String name = random.pick(List.of("x", "y"));
        return name + " := " + random.pick(List.of(name + " + ", name + " + ", name + " - ", "")) + operand();
    }

    String comparison() {
        return random.pick(List.of("x", "y", "x + y", "x - y", "2 * x"))
                + random.pick(List.of(" < ", " <= ", " = ", " != ", " >= ", " > "))
                + operand();
    }

    private String operand() {
        return random.pick(List.of("0", "1", "1", "2", "7", "n", "i", "x", "y"));
    }
}
