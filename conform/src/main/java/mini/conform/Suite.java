package mini.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mini.core.render.Resources;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.syntax.parse.Parser;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;

/** The fixed cases and the probes, which are in a resource for each language, and the random samples. */
final class Suite {
    /** {@code form} takes the blame if it fails. */
    record Entry(String rule, Construct form, Sample sample) {}

    /** A text whose reading the course leaves open, with what each answer says. Any other answer is a refusal. */
    record Probe(String topic, String text, Map<String, String> readings) {}

    private final CaseBuilder builder;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();

    Suite(CaseBuilder builder) {
        this.builder = builder;
        Language language = builder.language();
        String header = language == Language.MINIIMP ? CaseBuilder.HEADER : "";
        for (String line : Resources.text(Suite.class.getResourceAsStream(language.id() + ".txt"))
                .lines()
                .filter(it -> !it.isBlank() && !it.startsWith("#"))
                .toList()) {
            List<String> cells = List.of(line.split(" +\\| +", -1));
            if (cells.getFirst().equals("?")) {
                Map<String, String> readings = new HashMap<>();
                for (int i = 3; i < cells.size(); i += 2) {
                    readings.put(cells.get(i), cells.get(i + 1));
                }
                probes.add(new Probe(
                        cells.get(1),
                        header + (builder.typed() ? cells.get(2) : cells.get(2).replace(" : int", "")),
                        readings));
            } else {
                Program program = Parser.parse(new SourceText("suite", header + cells.get(3)), language)
                        .tree()
                        .orElseThrow();
                entries.add(new Entry(
                        cells.get(0),
                        Construct.valueOf(cells.get(1)),
                        new Sample(program, new BigInteger(cells.get(2)))));
            }
        }
        entries.removeIf(entry -> entry.form() == Construct.BIG_NUMBER && !builder.allowsBig());
    }

    List<Entry> entries() {
        return entries;
    }

    List<Probe> probes() {
        return probes;
    }

    String ruleOf(Construct form) {
        return entries.stream()
                .filter(entry -> entry.form() == form)
                .map(Entry::rule)
                .findFirst()
                .orElse(entries.getFirst().rule());
    }

    /** Endless. Each is fair, ends without an error, and stays within the allowed numbers. */
    Stream<Sample> random(long seed, boolean withRand) {
        Language language = builder.language();
        Set<RandomChoices.Feature> features = EnumSet.noneOf(RandomChoices.Feature.class);
        if (language == Language.CURLY) {
            features.add(RandomChoices.Feature.ALL_OPERATORS);
        }
        if (builder.allowsBig()) {
            features.add(RandomChoices.Feature.HUGE_NUMBERS);
        }
        RandomChoices dice = new RandomChoices(seed, features);
        return Stream.generate(() -> new Sample(
                        language == Language.MINIFUN
                                ? new Program.Functional(new TermGenerator(dice, true).program())
                                : new ImpGenerator(dice, language)
                                        .withOnePrint()
                                        .withRands(withRand && dice.oneIn(3) ? 2 : 0)
                                        .program(),
                        dice.number()))
                .filter(sample -> builder.isFair(sample)
                        && builder.write(sample, Set.of())
                                .filter(test -> !test.forms().contains(Construct.ERROR))
                                .isPresent());
    }
}
