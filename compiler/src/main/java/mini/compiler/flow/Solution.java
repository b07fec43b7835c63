package mini.compiler.flow;

import java.util.List;

/** A fact for the start and one for the end of each block. */
public record Solution<F>(List<F> before, List<F> after) {}
