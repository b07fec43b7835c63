package mini.core.compiler;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import mini.compiler.machine.Ending;
import mini.compiler.machine.Machine;
import mini.compiler.machine.Step;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Listing;
import mini.compiler.risc.ListingReader;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.syntax.parse.Parser;
import mini.syntax.text.Diagnostic;
import mini.syntax.text.Faults;
import mini.syntax.text.SourceText;

/** One run of MiniRISC code. The value is what the output register holds at the end. */
public record Simulate(
        SourceText source,
        Optional<BigInteger> input,
        Convention.Given given,
        OptionalInt registers,
        Optional<Tracing> tracing)
        implements Request<BigInteger> {

    /** The observer sees each instruction when it has run. */
    public record Tracing(long maxSteps, Consumer<Step> observer) {}

    /** A line of a trace shows a whole number. */
    private static final int TRACED_BITS = 1 << 16;

    private static final Pattern MAIN = Pattern.compile(
            "(?im)^[ \\t]*main:\\s*(nop|copy|load|add|sub|mult|less|store|not|and|jump|cjump)[ir]?(\\s|$)");

    /** By its extension. If that names no language, by a line that starts with {@code main:} and an instruction. */
    public static boolean isMiniRisc(SourceText source) {
        String name = source.name().toLowerCase(Locale.ROOT);
        return name.endsWith(".minirisc")
                || name.endsWith(".mrisc")
                || name.endsWith(".risc")
                || (Parser.languageOfFile(name).isEmpty()
                        && MAIN.matcher(source.text()).find());
    }

    /** The guess, or a refusal that says how to settle it. */
    private static Convention convention(Listing listing, Convention.Given given, Host host) {
        return Convention.of(listing, given).orElseThrow(() -> {
            String input = given.input().isPresent() ? "" : "input";
            String output = given.output().isPresent() ? "" : "output";
            return Refusal.usage("cannot tell which register holds the " + input
                    + (input.isEmpty() || output.isEmpty() ? "" : " and which the ") + output
                    + (input.isEmpty() ? "" : Parameter.INPUT_REGISTER.advice(host, "; name the input's with %s"))
                    + (output.isEmpty() ? "" : Parameter.OUTPUT_REGISTER.advice(host, "; name the output's with %s")));
        });
    }

    @Override
    public Result<BigInteger> attempt(Host host) {
        ListingReader.Reading reading = ListingReader.read(source.text());
        Listing listing = reading.listing().orElseThrow(() -> new Refusal(Problem.all(source, reading.errors())));
        Convention convention = convention(listing, given, host);
        registers.ifPresent(limit -> convention.checkLimit(listing, limit).ifPresent(error -> {
            throw new Refusal(Problem.at(source, error));
        }));
        BigInteger start = input.or(() -> host.input(true))
                .orElseThrow(() -> Refusal.usage(
                        "this program needs an input" + Parameter.INPUT.advice(host, ": give an integer %s")));
        Machine.Limits limits = tracing.map(it -> new Machine.Limits(it.maxSteps(), TRACED_BITS))
                .orElse(new Machine.Limits(host.limits().runSteps(), Faults.MAX_INTEGER_BITS));
        Machine machine = new Machine(listing, convention, start, limits);
        return switch (tracing.map(it -> machine.trace(it.observer())).orElseGet(machine::run)) {
            case Ending.Finished(BigInteger output) -> Result.of(output);
            case Ending.Stopped(Ending.Reason reason, Diagnostic error) -> {
                String advice = switch (reason) {
                    case UNSET_REGISTER -> inputAdvice(listing, convention, host);
                    case UNSET_OUTPUT -> outputAdvice(listing, convention, host);
                    case LIMIT ->
                        machine.steps() == limits.steps()
                                ? Parameter.MAX_STEPS.advice(host, "raise the limit with %s")
                                : "";
                    case UNSET_MEMORY, MISSING_LABEL -> "";
                };
                yield Result.failed(List.of(Problem.at(source, advice.isEmpty() ? error : error.withHint(advice))));
            }
        };
    }

    /** A guess that the code never reads is likely a wrong one. */
    private static String inputAdvice(Listing listing, Convention convention, Host host) {
        boolean isRead =
                listing.instructions().stream().anyMatch(it -> it.reads().contains(convention.input()));
        return isRead && convention.input().equals(Convention.IN)
                ? ""
                : Parameter.INPUT_REGISTER.advice(
                        host,
                        "the input is in " + Listing.quoted(convention.input()) + "; to put it elsewhere, use %s");
    }

    private static String outputAdvice(Listing listing, Convention convention, Host host) {
        boolean isWritten = listing.instructions().stream()
                .map(Instruction::writes)
                .anyMatch(Optional.of(convention.output())::equals);
        if (!isWritten) {
            return Parameter.OUTPUT_REGISTER.advice(
                    host, "no instruction writes it; if the result is elsewhere, use %s");
        }
        return convention.fallsThrough()
                ? ""
                : Parameter.FALL_THROUGH.advice(
                        host, "a list without a jump ends the run; to go on with the next label, use %s");
    }
}
