/**
 * Runs functions. A {@link FunctionRootNode} runs {@link Block}s in one loop. The compiler turns a {@link Plan} of them
 * into jumps.
 *
 * <p>A call starts as an ordinary Truffle call ({@link ApplyNode}). Once it is hot, its {@link CallSite} copies the
 * callee into the caller's {@link Region}, and the call becomes a jump. What a waiting caller needs is then either
 * left in the frame, if the copy is private to the site, or pushed on an explicit stack by a {@link ResumeBlock}.
 * A return finds that block by its {@link Labels label}.
 */
package mini.language.fun.machine;
