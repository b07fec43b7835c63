package mini.semantics.judgment;

import java.util.ArrayList;
import java.util.List;

/** The courses' grammars do not say how {@code c1; c2; c3} is grouped, and no run depends on it. */
public final class Sequences {
    private Sequences() {}

    /** The commands of a sequence or a configuration, however they are grouped. Any other phrase is its own only one. */
    public static List<Phrase> commands(Phrase phrase) {
        List<Phrase> commands = new ArrayList<>();
        collect(phrase instanceof Node node && node.is(Form.CONFIGURATION) ? node.part(0) : phrase, commands);
        return commands;
    }

    private static void collect(Phrase phrase, List<Phrase> commands) {
        if (phrase instanceof Node node && node.is(Form.SEQUENCE)) {
            node.parts().forEach(part -> collect(part, commands));
        } else {
            commands.add(phrase);
        }
    }

    /** Whether the phrases differ at most in how their sequences are grouped. */
    public static boolean alike(Phrase a, Phrase b) {
        if (a.equals(b)) {
            return true;
        }
        return a instanceof Node left
                && b instanceof Node right
                && left.form() == right.form()
                && Node.sizeOf(a) == Node.sizeOf(b)
                && (left.form().isCommand() || left.is(Form.CONFIGURATION) || left.is(Form.PROGRAM))
                && (left.is(Form.SEQUENCE) ? alike(commands(a), commands(b)) : alike(left.parts(), right.parts()));
    }

    private static boolean alike(List<Phrase> a, List<Phrase> b) {
        boolean same = a.size() == b.size();
        for (int i = 0; same && i < a.size(); i++) {
            same = alike(a.get(i), b.get(i));
        }
        return same;
    }

    /** Grouped in two parts of which the second has that many commands, if it has more. */
    public static Phrase split(Phrase phrase, int second) {
        if (phrase instanceof Node node && node.is(Form.CONFIGURATION)) {
            return node.with(0, split(node.part(0), second));
        }
        List<Phrase> commands = commands(phrase);
        int first = commands.size() - second;
        return first <= 0
                ? phrase
                : Node.of(
                        Form.SEQUENCE,
                        joined(commands.subList(0, first)),
                        joined(commands.subList(first, commands.size())));
    }

    private static Phrase joined(List<Phrase> commands) {
        Phrase rest = commands.getLast();
        for (int i = commands.size() - 2; i >= 0; i--) {
            rest = Node.of(Form.SEQUENCE, commands.get(i), rest);
        }
        return rest;
    }
}
