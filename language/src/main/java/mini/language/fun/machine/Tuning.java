package mini.language.fun.machine;

/**
 * Choices that change a program's speed, and never its answer.
 *
 * @param hotCalls after how many calls in quick succession a call becomes a jump
 * @param inliningBudget up to what size, in terms, a region takes private copies of the functions that it calls
 * @param inliningRecursion how often a function may wait in the frame for a copy of itself
 * @param compactClosures whether a closure of a few values has fields instead of a frame
 */
public record Tuning(int hotCalls, int inliningBudget, int inliningRecursion, boolean compactClosures) {}
