package mini.core;

import mini.syntax.parse.Parser;

/**
 * What the host can afford.
 *
 * @param nesting how deep a syntax tree may be
 * @param nestedPremises how deep the rules may recurse
 * @param runSteps how many rules a run may apply
 */
public record Limits(int nesting, int nestedPremises, long runSteps) {
    /** The stack that a thread needs for {@link #LARGE_STACK}. */
    public static final long LARGE_STACK_BYTES = 512L << 20;

    public static final Limits LARGE_STACK = new Limits(Parser.MAX_NESTING, 400_000, Long.MAX_VALUE);
}
