package mini.launcher.command;

import mini.launcher.io.Failure;
import mini.semantics.explore.CurlyMode;
import mini.syntax.tree.Language;
import picocli.CommandLine.Option;

/** The extensions of the C-like language. */
final class CurlyOptions {
    enum Uninitialized {
        ERROR,
        PROPAGATE
    }

    @Option(
            names = "--int",
            paramLabel = "MODE",
            description = "Curly's integers: unbounded (the default), wrap32 or trap32.")
    CurlyMode.Integers integers = CurlyMode.Integers.UNBOUNDED;

    @Option(
            names = "--uninitialized",
            paramLabel = "MODE",
            description = "Reading an unset Curly variable: error (the default) or propagate.")
    Uninitialized uninitialized = Uninitialized.ERROR;

    @Option(
            names = "--max-states",
            paramLabel = "N",
            description = "Stop exploring after N states, with exit 3 (default: ${DEFAULT-VALUE}).")
    long maxStates = 3_000_000;

    CurlyMode mode(Language language) {
        CurlyMode mode = new CurlyMode(integers, uninitialized == Uninitialized.PROPAGATE);
        boolean bounded = integers != CurlyMode.Integers.UNBOUNDED;
        if (language != Language.CURLY && (bounded || mode.propagatesUninitialized())) {
            throw Failure.usage("--int and --uninitialized are for Curly, not " + language.title());
        }
        return mode;
    }
}
