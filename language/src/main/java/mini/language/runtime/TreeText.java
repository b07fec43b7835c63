package mini.language.runtime;

import mini.syntax.tree.Program;

/** An empty text that carries a syntax tree through the polyglot API, which only takes text. */
public final class TreeText implements CharSequence {
    private final Program program;

    public TreeText(Program program) {
        this.program = program;
    }

    Program program() {
        return program;
    }

    @Override
    public int length() {
        return 0;
    }

    @Override
    public char charAt(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return "".subSequence(start, end);
    }

    @Override
    public String toString() {
        return "";
    }
}
