package mini.conform;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes and runs tests for one interpreter, and remembers which constructs were in the runs that failed. */
final class TestRuns {
    record Failed(Sample sample, TestCase test, Interpreter.Run run) {
        Answer.Kind kind() {
            return run.answer().kind();
        }

        /** Whether each run like it takes long. */
        boolean isCostly() {
            return kind() == Answer.Kind.HANG || kind() == Answer.Kind.FLOOD;
        }
    }

    private record Verdict(Set<Construct> forms, boolean failed) {}

    private final CaseBuilder builder;
    private final Dialect dialect;
    private final Interpreter interpreter;
    private final List<Verdict> verdicts = new ArrayList<>();

    TestRuns(CaseBuilder builder, Dialect dialect, Interpreter interpreter) {
        this.builder = builder;
        this.dialect = dialect;
        this.interpreter = interpreter;
    }

    Optional<TestCase> write(Sample sample, Set<Construct> avoided) {
        return builder.write(sample, avoided).map(dialect::spell);
    }

    Optional<Failed> run(Sample sample, TestCase test) {
        Interpreter.Run run = interpreter.run(test.text(), test.input());
        boolean failed = !run.answer().equals(test.expected());
        verdicts.add(new Verdict(test.forms(), failed));
        return failed ? Optional.of(new Failed(sample, test, run)) : Optional.empty();
    }

    /** The construct of a shrunk test that goes most closely with failure, unless the test fails without it too. */
    Construct blame(Failed failed, Set<Construct> faulty) {
        Set<Construct> suspects = EnumSet.copyOf(failed.test().forms());
        for (Construct form : failed.test().forms()) {
            Set<Construct> avoided = EnumSet.of(form);
            avoided.addAll(faulty);
            write(failed.sample(), avoided)
                    .filter(respelled -> Collections.disjoint(respelled.forms(), avoided))
                    .flatMap(respelled -> run(failed.sample(), respelled))
                    .ifPresent(_ -> suspects.remove(form));
        }
        return Collections.max(
                suspects,
                Comparator.<Construct>comparingDouble(form -> suspicion(form, faulty))
                        .thenComparing(Comparator.naturalOrder()));
    }

    /** Ochiai's coefficient, but for a factor that all constructs share. */
    private double suspicion(Construct form, Set<Construct> faulty) {
        List<Verdict> runs = verdicts.stream()
                .filter(verdict -> verdict.forms().contains(form) && Collections.disjoint(verdict.forms(), faulty))
                .toList();
        return runs.stream().filter(Verdict::failed).count() / Math.sqrt(runs.size());
    }
}
