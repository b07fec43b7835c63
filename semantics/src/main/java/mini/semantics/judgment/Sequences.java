package mini.semantics.judgment;

import java.util.ArrayList;
import java.util.List;

/** The courses' grammars do not say how {@code c1; c2; c3} is grouped, and no run depends on it. */
public final class Sequences {
    private Sequences() {}

    /** The commands of a sequence, however it is grouped. Any other phrase is its own only one. */
    public static List<Phrase> commands(Phrase phrase) {
        List<Phrase> commands = new ArrayList<>();
        collect(phrase, commands);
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

    /** The sequence of those commands, in two parts of which the first has that many. */
    public static Phrase split(List<Phrase> commands, int first) {
        return Node.of(
                Form.SEQUENCE, joined(commands.subList(0, first)), joined(commands.subList(first, commands.size())));
    }

    private static Phrase joined(List<Phrase> commands) {
        Phrase rest = commands.getLast();
        for (int i = commands.size() - 2; i >= 0; i--) {
            rest = Node.of(Form.SEQUENCE, commands.get(i), rest);
        }
        return rest;
    }
}
