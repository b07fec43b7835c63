package mini.core.run;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import mini.core.Event;
import mini.core.Host;
import mini.core.Parameter;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Problem;
import mini.core.Refusal;
import mini.core.Request;
import mini.core.Result;
import mini.core.Start;
import mini.semantics.explore.CurlyMode;
import mini.semantics.explore.Exploration;
import mini.semantics.explore.Explorer;
import mini.syntax.parse.Trees;
import mini.syntax.text.Wording;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** Every outcome of a Curly program. The problems are its findings, each with the choices that lead to it. */
public record Explore(ParsedProgram program, Start start, CurlyMode mode, long maxStates)
        implements Request<Exploration> {
    /** Whether the program can have more than one outcome. */
    public static boolean isRandom(Phrase phrase) {
        return phrase instanceof ParsedProgram program
                && program.language() == Language.CURLY
                && Trees.usesRand(((Program.Imperative) program.tree()).body());
    }

    @Override
    public Result<Exploration> attempt(Host host) {
        start.check(program.language(), mode, host);
        if (program.language() != Language.CURLY) {
            throw Refusal.usage("only Curly has `rand`: a " + program.language().title()
                    + " program has one outcome, which `mini run` gives");
        }
        Exploration exploration = Explorer.explore(
                ((Program.Imperative) program.tree()).body(),
                start.variables(),
                mode,
                maxStates,
                states -> host.emit(new Event.Progress("exploring: " + Wording.count(states, "state"))));
        List<Problem> problems = new ArrayList<>();
        for (Exploration.Finding finding : exploration.findings()) {
            problems.add(Problem.at(program.source(), finding.diagnostic(), replay(finding.choices(), host)));
        }
        exploration
                .limit()
                .ifPresent(limit -> problems.add(Problem.limit("the result is incomplete: " + limit
                        + Parameter.MAX_STATES.advice(host, "; %s sets the limit"))));
        return Result.of(exploration, problems);
    }

    private static List<String> replay(List<BigInteger> choices, Host host) {
        String start = host.nameOf(Parameter.CHOICES)
                .map(name -> "replay with: " + name + " ")
                .orElse("when `rand` gives ");
        return choices.isEmpty()
                ? List.of()
                : List.of(start + choices.stream().map(BigInteger::toString).collect(joining(",")));
    }
}
