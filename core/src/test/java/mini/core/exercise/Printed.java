package mini.core.exercise;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mini.core.Configuration;
import mini.core.Event;
import mini.core.Host;
import mini.core.Limits;
import mini.core.Phrase;
import mini.core.Result;
import mini.core.Start;
import mini.core.Status;
import mini.core.explain.DerivationView;
import mini.core.explain.Derive;
import mini.core.explain.DeriveType;
import mini.core.explain.Trace;
import mini.core.program.ParsePhrase;
import mini.core.program.ProgramText;
import mini.core.render.DerivFile;
import mini.core.render.TraceWriter;
import mini.core.render.TreeText;
import mini.semantics.bigstep.FunRules;
import mini.semantics.generate.ImpGenerator;
import mini.semantics.generate.RandomChoices;
import mini.semantics.generate.TermGenerator;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Calculus.Style;
import mini.semantics.outline.Heading;
import mini.syntax.print.OneLine;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Term;

/** What the evaluators make of one program in one calculus: a tree, or else the rows of a trace. */
record Printed(Calculus calculus, Phrase program, Optional<DerivationView> tree, List<Configuration> rows) {
    static final Host HOST = () -> Limits.LARGE_STACK;

    /** So few columns that most rows of a trace are wrapped. */
    private static final int NARROW = 40;

    private static final long MAX_STEPS = 400;

    /** What the generators do not make: `eq0`, free variables, capture, polymorphism, and names like abbreviations. */
    private static final List<String> UNUSUAL = List.of(
            "let id = fun x -> x in if id true then id 1 else 2",
            "let k = fun x -> fun y -> x in let eq = fun a -> fun b -> a = b in k (eq 1 2) (k true)",
            "fun f -> let g = fun x -> f x in let h = fun y -> y in h g",
            "let e1 = 1000000 in let t1 = 2000000 in let v1 = fun n1 -> e1 + t1 + n1 + 3000000 in v1 e1 + v1 t1",
            "(true = false) != (1 = 1)",
            "if eq0 (fun x -> x) then 1 else if eq0 3 - 2 then 5 else 10",
            "if eq0 (2 - 2) then 5 else 10",
            "(\\x -> \\y -> x y) y",
            "(\\x -> \\y -> \\y' -> x) (\\z -> y y') 1 2",
            "(\\true -> \\if -> if true) (\\a -> \\b -> a) (\\p -> p u v)",
            "\\y:Int -> \\x:Int -> Bool -> x y");

    static Stream<Calculus> calculi() {
        return Stream.of(Language.values())
                .filter(language -> language != Language.CURLY)
                .flatMap(language -> Stream.of(Style.values())
                        .filter(style ->
                                style == Style.SMALL_STEP || (style == Style.BIG_STEP) == language.isImperative())
                        .map(style -> new Calculus(language, style)));
    }

    /** Those of the generated and the unusual programs that the language has and that run to their end. */
    static List<Printed> samples(Calculus calculus, int seeds) {
        List<String> programs = new ArrayList<>(calculus.language().isImperative() ? List.of() : UNUSUAL);
        for (int seed = 0; seed < seeds; seed++) {
            programs.add(generated(calculus.language(), seed));
        }
        return programs.stream().flatMap(text -> of(calculus, text).stream()).toList();
    }

    private static String generated(Language language, int seed) {
        RandomChoices random = new RandomChoices(
                seed, Set.of(RandomChoices.Feature.ALL_OPERATORS, RandomChoices.Feature.HUGE_NUMBERS));
        mini.syntax.print.Style style = mini.syntax.print.Style.of(language);
        if (language.isImperative()) {
            return OneLine.of(new ImpGenerator(random, language).program(), style);
        } else if (language == Language.EXP) {
            String condition = OneLine.of(new ImpGenerator(random, language).condition(3), style);
            return seed % 2 == 0
                    ? condition.replaceAll("\\b[xyzw]\\b", "3")
                    : "let x = 1 in let y = 2 in let z = x in let w = 4 in " + condition;
        }
        return OneLine.of(
                new Term.Apply(new TermGenerator(random, seed % 2 == 0).program(), new Term.Num(seed % 5)), style);
    }

    static Optional<Printed> of(Calculus calculus, String text) {
        return new ParsePhrase(ProgramText.of(new SourceText("program", text), calculus.language()))
                .answer(HOST)
                .value()
                .flatMap(program -> of(calculus, program));
    }

    Start start() {
        return start(calculus);
    }

    private static Start start(Calculus calculus) {
        return new Start(
                Optional.of(BigInteger.TWO).filter(_ -> calculus.language() == Language.MINIIMP),
                new LinkedHashMap<>());
    }

    private static Optional<Printed> of(Calculus calculus, Phrase program) {
        if (calculus.style() == Style.SMALL_STEP) {
            List<Configuration> rows = new ArrayList<>();
            boolean ends = new Trace(program, start(calculus), MAX_STEPS)
                            .answer(collecting(rows))
                            .status()
                    == Status.SUCCESS;
            return Optional.of(new Printed(calculus, program, Optional.empty(), rows))
                    .filter(_ -> ends);
        }
        Result<DerivationView> tree = calculus.style() == Style.TYPES
                ? new DeriveType(program, new LinkedHashMap<>(), Long.MAX_VALUE).answer(HOST)
                : new Derive(program, start(calculus), binding(calculus), MAX_STEPS, Long.MAX_VALUE).answer(HOST);
        return Optional.of(new Printed(calculus, program, tree.value(), List.of()))
                .filter(_ -> tree.status() == Status.SUCCESS);
    }

    private static FunRules.Binding binding(Calculus calculus) {
        return switch (calculus.style()) {
            case DYNAMIC_SCOPE -> FunRules.Binding.DYNAMIC_SCOPE;
            case SUBSTITUTION -> FunRules.Binding.SUBSTITUTION;
            default -> FunRules.Binding.STATIC_SCOPE;
        };
    }

    static Host collecting(List<Configuration> rows) {
        return new Host() {
            @Override
            public Limits limits() {
                return Limits.LARGE_STACK;
            }

            @Override
            public void emit(Event event) {
                if (event instanceof Event.Step(Configuration row)) {
                    rows.add(row);
                }
            }
        };
    }

    Printed with(Blanks blanks) {
        return new Printed(calculus, program, tree.map(blanks::in), blanks.in(rows));
    }

    /** As {@code --format deriv} writes it. */
    String file(boolean ascii) {
        StringBuilder out = new StringBuilder();
        tree.ifPresentOrElse(
                view -> out.append(DerivFile.of(view, calculus, ascii)),
                () -> write(DerivFile.writer(calculus.language(), ascii, out::append)));
        return out.toString();
    }

    /** The outline or the numbered rows, under a heading. */
    String text(boolean ascii) {
        StringBuilder out = new StringBuilder(Heading.text(calculus, false));
        tree.ifPresentOrElse(
                view -> TreeText.print(view, 1, ascii, line -> out.append(line).append('\n')),
                () -> write(TraceWriter.text(
                        calculus.language(), ascii ? NARROW : TraceWriter.USUAL_COLUMNS, ascii, out::append)));
        return out.toString();
    }

    private void write(TraceWriter writer) {
        rows.forEach(writer::write);
        writer.finish(Optional.empty());
    }
}
