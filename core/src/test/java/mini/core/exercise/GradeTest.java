package mini.core.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mini.core.render.GradeHtml;
import mini.core.render.GradeView;
import mini.semantics.grade.Grading;
import mini.semantics.grade.Hint;
import mini.semantics.grade.Submission;
import mini.semantics.grade.Verdict;
import mini.semantics.outline.Heading;
import mini.syntax.text.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as students write them. In a one-line case, {@code ⏎} is a line break, and the marks are R, O and W by line. */
class GradeTest {
    private static SourceText source(String text) {
        return new SourceText("answer", text.replace("⏎", "\n"));
    }

    private static Grading grade(String text, Optional<String> exercise) {
        Optional<Submission> given = exercise.map(it -> Submission.read(source(it), Heading.NONE));
        return new Grade(source(text), Heading.NONE, Optional.empty(), given, true)
                .answer(Printed.HOST)
                .value()
                .orElseThrow();
    }

    private static Grading grade(String text) {
        return grade(text, Optional.empty());
    }

    private static void assertMarks(Grading grading, String expected) {
        String marks = grading.marks().stream()
                .map(mark -> mark.verdict().name().substring(0, 1))
                .collect(Collectors.joining());
        assertThat(marks).as(GradeView.text(grading, true, false)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            RRRRRRR   @ lang microcaml⏎2+(3+8) => 13⏎ 2 => 2⏎ 3+8 => 11⏎  8 => 8⏎  3 => 3⏎  11 is 3+8⏎ 13 is 2+11
            OOOOR     @ lang microcaml⏎.; 1+(2+3) => 6 [?]⏎ .; 1 => ?⏎ .; 2+3 => 5⏎  ?⏎ 6 is 1+5
            RRRW      @ lang microcaml⏎1+2 => 4⏎ 1 => 1⏎ 2 => 2⏎ 4 is 1+2
            RR        @ lang microcaml⏎x:3; x => 3⏎ A(x) = 3
            RW        @ lang microcaml⏎x:3; x => 4⏎ A(x) = 4
            R         @ lang microcaml⏎x:1, y:2, x:3; fun z -> z => (y:2, x:3, \\z.z) [fun]
            W         @ lang microcaml⏎x:1; fun z -> z => (., \\z.z)
            R         @ lang microcaml⏎scope dynamic⏎x:1; fun z -> z => (., \\z.z)
            RR        @ lang simp⏎<x := 1, {y |-> 2}> ==> {x |-> 1, y |-> 2}⏎ <1, s#1> => 1⏎where σ₁ = {y ↦ 2}
            W         @ lang simp⏎<skip, {}> => {}
            W         @ lang simp⏎<skip, {x |-> 1, x |-> 2}> ==> {x |-> 2}
            RRRR      @ lang simp⏎<2 > 1, {}>=> true⏎ <2, {}> => 2⏎ <1, {}> => 1⏎ 2 > 1
            W         @ lang miniimp⏎<[], 1> ->b 1
            R         @ lang miniimp⏎⟨σ₀[𝑥 ⟼ −1], 𝑥⟩ ⟶ₐ −1
            R         @ lang minifun⏎{(a, 1)} |- fun y => y + a -> (y, y + a, [a |-> 1])
            RR        @ lang lambda⏎{} |- \\x -> x : Int -> Int (Abs)⏎ {x:Int} |- x : Int (Var)
            RR        @ lang lambda⏎|- \\x -> x : t -> t⏎ {} cup {x:t} |- x : t
            WR        @ lang lambda⏎{} |- \\x -> x : Int -> Bool⏎ {x:Int} |- x : Int
            RRRR      @ lang lambda⏎(\\x -> \\y -> x) y => \\z -> y⏎ \\x -> \\y -> x => \\x -> \\y -> x⏎ y => y⏎ \\z -> y => \\z -> y
            WRRR      @ lang lambda⏎(\\x -> \\y -> x) y => \\y -> y⏎ \\x -> \\y -> x => \\x -> \\y -> x⏎ y => y⏎ \\y -> y => \\y -> y
            RRRR      @ lang minifun⏎{} |- let i = fun x => x in 1 : int⏎ {} |- fun x => x : 'a -> 'a⏎  {x:'a} |- x : 'a⏎ {i:'a -> 'a} |- 1 : int
            WRR       @ lang minifun⏎{x:'a} |- let y = x in y : int⏎ {x:'a} |- x : 'a⏎ {x:'a, y:forall 'a. 'a} |- y : int
            WRR       @ lang minifun⏎{} |- let y = 1 in y : bool⏎ {} |- 1 : int⏎ {y:forall 'a. 'a} |- y : bool
            RRR       @ lang simp⏎<x := 1; y := x, {}>⏎-> <skip; y := x, {x |-> 1}> [ASSIGN]⏎->* <skip, {x |-> 1, y |-> 1}>
            RW        @ lang simp⏎<x := 1; y := x, {}>⏎-> <y := x, {x |-> 1}>
            RW        @ lang simp⏎<x := 1; y := x, {}>⏎-> <skip; y := x, {x |-> 1}> [SEQ]
            RW        @ lang simp⏎<while true do skip, {}>⏎->* <skip, {}>
            ROO       @ lang exp⏎1 + 2 + 3⏎-> ?⏎-> 6
            RRR       @ lang simp⏎<x := 1; skip, {}> -> <skip; skip, {x |-> 1}> [SEQ]⏎ <x := 1, {}> -> <skip, {x |-> 1}>⏎  <1, {}> => 1
            OW        @ lang simp⏎<skip, s1> ==> s1⏎where s1 = s1[x |-> 1]
            RW        @ lang simp⏎<skip, {}> ==> {}⏎where W = V⏎ V = W
            RW        @ lang simp⏎<skip, s1> ==> {}⏎where s1 = {}⏎ s1 = {x |-> 1}
            WR        @ lang simp⏎drop SKIP⏎<skip, {}> ==> {}
            RW        @ lang exp⏎1 => 1⏎2 => 2
            RR        @ lang lambda⏎(Abs) {} |- \\x -> x : Int -> Int⏎ (Var) {x:Int} |- x : Int
            W         @ lang lambda⏎(App) {x:Int} |- x : Int
            R         @ # mine⏎Lang: SIMP⏎(* first *)⏎<skip, sI> ==> {} /* done */
            R         @ lang microcaml⏎*; fun z -> z => (*, \\z.z)  # a closure
            WR        @ Homework 3⏎lang simp⏎<skip, {}> ==> {}
            OW        @ lang exp⏎1+2 => 3⏎ 1 => 1   2 => 2   3 = 1+2
            RRRR      @ lang simp⏎<2 <= 1, {}> => false⏎ <2, {}> => 2⏎ <1, {}> => 1⏎ if 2 > 1
            RRRR      @ lang simp⏎<2 = 1, {}> => false⏎ <2, {}> => 2⏎ <1, {}> => 1⏎ 2 != 1
            RRRR      @ lang simp⏎<2 = 2, {}> => true⏎ <2, {}> => 2⏎ <2, {}> => 2⏎ 2 = 2
            WRRR      @ lang simp⏎<2 <= 1, {}> => true⏎ <2, {}> => 2⏎ <1, {}> => 1⏎ 2 > 1
            WRRR      @ lang simp⏎<2 <= 1, {}> => false⏎ <2, {}> => 2⏎ <1, {}> => 1⏎ 3 > 1
            RRRR      @ lang exp⏎false or true => true⏎ false => false⏎ true => true⏎ true = false or true
            RR        @ lang simp⏎<x, s> => 2⏎ s(x) = 2⏎where s = {x |-> 2}
            WR        @ lang simp⏎<x, s> => 2⏎ s(y) = 2⏎where s = {x |-> 2, y |-> 2}
            RRRR      @ lang minifun⏎{} |- 1 + 1 -> 2⏎ {} |- 1 -> 1⏎ {} |- 1 -> 1⏎ 2 = 1 O(+) 1
            RRRR      @ lang simp⏎<W, {}>⏎-> <x := 1; y := 2; W, {}>⏎-> <skip; y := 2; W, {x |-> 1}>⏎-> <(y := 2; W), {x |-> 1}>⏎where W = while true do (x := 1; y := 2)
            RW        @ lang simp⏎<W, {}>⏎-> <y := 2; x := 1; W, {}>⏎where W = while true do (x := 1; y := 2)
            OROO      @ lang miniimp⏎<[], W> -> ?⏎ <[], true> -> true⏎ <[], x := 1; y := 2; W> -> ?⏎  ?⏎where W = while true do (x := 1; y := 2)
            RRRRRR    @ lang simp⏎<skip; skip; x := 1, {}> ==> {x |-> 1}⏎ <skip; skip, {}> ==> {}⏎  <skip, {}> ==> {}⏎  <skip, {}> ==> {}⏎ <x := 1, {}> ==> {x |-> 1}⏎  <1, {}> => 1
            WRRRR     @ lang simp⏎<skip; skip; skip; skip, {}> ==> {}⏎ <skip; skip, {}> ==> {}⏎  <skip, {}> ==> {}⏎  <skip, {}> ==> {}⏎ <skip, {}> ==> {}
            RR        @ lang miniimp⏎<σ_0, x := 1> ->_c sigma_1⏎ <sigma0, 1> ->_a 1⏎where σ₁ = [x ↦ 1]
            RR        @ lang simp⏎P = (x := 1), s = {y = 1, x = 2},⏎s' = s[x |-> 1]⏎<P, s> ==> s'⏎ <1, s> => 1
            RR        @ lang exp⏎true = true⏎-> true
            RR        @ lang simp⏎<(skip; skip); x := 1, {}> -> <skip; x := 1, {}> [SEQ]⏎ <skip; skip, {}> -> <skip, {}>
            RR        @ lang simp⏎<skip; x := 1; y := 2; z := 3, {}> -> <x := 1; y := 2; z := 3, {}>⏎ <skip; x := 1; y := 2, {}> -> <x := 1; y := 2, {}>
            WR        @ lang simp⏎<skip; x := 1; y := 2; z := 3, {}> -> <x := 1; z := 3, {}>⏎ <skip; x := 1; y := 2, {}> -> <x := 1; y := 2, {}>
            RRRR      @ lang lambda⏎(\\x -> \\y -> x) y => \\w -> y⏎ \\x -> \\y -> x => \\x -> \\y -> x⏎ y => y⏎ \\z -> y => \\z -> y
            """)
    void marksEachLine(String marks, String text) {
        assertMarks(grade(text), marks);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFlang exp\r\n1+(2+3) => 6\r\n\t1 => 1\r\n\t2+3 => 5\r\n\t\t2 => 2\r\n\t\t3 => 3\r\n\t\t5 = 2+3\r\n\t6 = 1+5\r\n",
                "lang exp⏎ 1+(2+3) ⟹ 6⏎     1 => 1⏎    2+3 => 5⏎        2 => 2⏎        3 => 3⏎        5 = 2+3⏎   6 = 1+5 // done",
                "lang exp⏎1+(2+3) => 6⏎├── 1 => 1⏎├── 2+3 => 5⏎│   |-- 2 => 2⏎│   |-- 3 => 3⏎│   `-- 2+3 = 5⏎└── 6 = 1+5",
                "lang exp⏎1+(2+3) => 6⏎\u00A0\u00A01 => 1⏎  2+3 => 5⏎  \t2 => 2⏎  \t3 => 3⏎  \t5 = 2+3⏎  6 = 1+5"
            })
    void readsAnyIndentationThatHasOneReading(String text) {
        assertMarks(grade(text), "RRRRRRR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            the nesting is ambiguous: line this up with line 3 or with line 4 @ lang exp⏎1+(2+3) => 6⏎    2+3 => 5⏎        2 => 2⏎      3 => 3
            depends on the width of a tab @ lang exp⏎1+2 => 3⏎    1 => 1⏎\t2 => 2
            a stacked tree cannot be read @ lang exp⏎1 => 1   2 => 2⏎---------------⏎1+2 => 3
            the language is not given @ 1 => 1
            did you mean `simp`? @ lang sipm⏎1 => 1
            holds no derivation @ lang simp // nothing
            """)
    void saysWhyAFileCannotBeRead(String reason, String text) {
        Grading grading = grade(text);
        assertMarks(grading, "W");
        assertThat(grading.marks().getFirst().message()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a line holds one judgment @ lang microcaml⏎.; 1+2 => 3⏎ .; 1 => 1   .; 2 => 2
            a line holds one judgment @ lang simp⏎<skip; skip, {}> -> <skip, {}> -> <skip, {}>
            starts with `->` @ lang simp⏎<skip; skip, {}> ->⏎<skip, {}>
            starts with `->` @ lang simp⏎<skip; skip, {}>⏎<skip, {}>
            in brackets: `[Num]` @ lang exp⏎1 => 1   Num
            in brackets: `[SKIP]` @ lang simp⏎<skip, {}> ==> {} SKIP
            the conclusion first @ lang exp⏎ 1 => 1⏎-1 => -1
            one row of a trace @ lang simp⏎<skip; skip; skip, {}> -> <skip; skip, {}>⏎-> <skip, {}>
            a remark starts with `//` @ Homework 3⏎lang exp⏎1 => 1
            a stacked tree @ lang exp⏎1 => 1⏎======⏎-1 => -1
            `1 + 2` is none @ lang exp⏎1 + 2 => 1 + 2
            `True` is none @ lang simp⏎<true, {}> => True
            the value that this look-up gives @ lang simp⏎<x, s> => s(x)⏎where s = {x |-> 2}
            carry out this substitution @ lang microcaml⏎(x + 3){4/x} => 7
            carry out this substitution @ lang lambda⏎[x |-> y]x => y
            """)
    void namesASlipOfLayout(String reason, String text) {
        assertThat(grade(text).firstFault().orElseThrow().message()).contains(reason);
    }

    @Test
    void stopsSearchingAFileThatKeepsReachingTheLimit() {
        String row = "⏎->* <while true do x := x * x, {x |-> %d}>";
        String rows = IntStream.of(3, 5, 7, 11).mapToObj(row::formatted).collect(Collectors.joining());
        Grading grading = grade("lang simp⏎<while true do x := x * x, {x |-> 2}>" + rows);
        assertMarks(grading, "RWWWW");
        assertThat(grading.marks().get(3).message()).contains("cannot be confirmed");
        assertThat(grading.marks().get(4).message()).contains("not checked");
    }

    @Test
    void refusesNamesThatStandForHugePhrases() {
        StringBuilder text = new StringBuilder("lang lambda⏎e0 => e0⏎where⏎ e99 = x");
        for (int i = 0; i < 99; i++) {
            text.append("⏎ e" + i + " = e" + (i + 1) + " e" + (i + 1));
        }
        assertThat(grade(text.toString()).firstFault().orElseThrow().message()).contains("too large");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            RIGHT @ lang exp⏎1+2 => ?⏎ 1 => 1⏎ ?            @ 1+2 => 3⏎ 2 => 2⏎ 1 => 1⏎ 3 = 1+2
            WRONG @ lang exp⏎1+2 => ?⏎ ?                    @ lang exp⏎1 => 1
            WRONG @ lang exp⏎1 => ?                         @ lang microcaml⏎1 => 1
            WRONG @ lang exp⏎1 => 1                         @ lang exp⏎1 => ?
            WRONG @ lang exp⏎1 => ?                         @ lang exp⏎1
            OPEN  @ lang exp⏎1 => 1 [?]                     @ lang exp⏎1 => 1
            WRONG @ lang microcaml⏎x:1; x => 1⏎ A(x) = ?    @ x:1; x => 1
            WRONG @ lang microcaml⏎x:1; fun y -> y => ?     @ scope dynamic⏎x:1; fun y -> y => (., \\y.y)
            WRONG @ lang simp⏎<W, {}> ==> ?⏎where W = x := 1 @ <W, {}> ==> {}⏎where W = skip
            RIGHT @ lang exp⏎1+2+3⏎?                        @ 1+2+3⏎-> 3+3⏎-> 6
            OPEN  @ lang exp⏎1+2+3⏎?                        @ 1+2+3⏎-> 3+3
            WRONG @ lang exp⏎1+2+3⏎?                        @ 1+2+3⏎->* 6
            WRONG @ lang exp⏎1+2+3⏎-> ?⏎-> ?                @ 1+2+3⏎-> 3+3
            WRONG @ lang exp⏎1+2+3⏎-> ?⏎-> ?                @ 3+3⏎-> 6
            OPEN  @ lang exp⏎1+2+3⏎->* ?                    @ 1+2+3⏎->* 3+3
            RIGHT @ lang exp⏎1+2+3⏎->* ?                    @ 1+2+3⏎-> 3+3⏎-> 6
            RIGHT @ lang exp⏎1+2+3⏎->* 6                    @ 1+2+3⏎-> 3+3⏎-> 6
            RIGHT @ lang exp⏎1+2+3+4⏎?⏎-> ?⏎-> 10           @ 1+2+3+4⏎-> 3+3+4⏎-> 6+4⏎-> 10
            RIGHT @ lang exp⏎2*3+4+5⏎?⏎-> ? [Sum]⏎?         @ 2*3+4+5⏎-> 6+4+5 [Times]⏎-> 10+5 [Sum]⏎-> 15 [Sum]
            OPEN  @ lang exp⏎1+2+3+4⏎?⏎-> ?                 @ 1+2+3+4⏎-> 3+3+4
            RIGHT @ lang lambda⏎(\\x -> \\y -> x) y⏎-> \\y1 -> y @ (\\x -> \\y -> x) y⏎-> \\z -> y
            RIGHT @ lang lambda⏎(\\x -> \\y -> x) y => \\y1 -> y⏎ \\y1 -> y => ?⏎ ? @ (\\x -> \\y -> x) y => \\z -> y⏎ \\x -> \\y -> x => \\x -> \\y -> x⏎ y => y⏎ \\z -> y => \\z -> y
            WRONG @ lang lambda⏎\\x -> x => ?              @ \\y -> y => \\y -> y
            """)
    void holdsAnAnswerToItsExercise(Verdict verdict, String exercise, String answer) {
        Grading grading = grade(answer, Optional.of(exercise));
        assertThat(grading.verdict()).as(GradeView.text(grading, true, false)).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            2 @ write `1 + 2 ⇒ 3`                    @ lang exp⏎1+2 => ?⏎ ?
            2 @ the rule is Sum                      @ lang exp⏎1+2 => 3 [?]⏎ ?
            4 @ the next premise is `2 ⇒ 2`          @ lang exp⏎1+2 => 3⏎ 1 => 1⏎ ?
            4 @ write `2 ⇒ 2`                        @ lang exp⏎1+2 => 3⏎ 1 => 1⏎ 2 => 5⏎ 3 = 1+2
            2 @ this needs the premise `3 = 1 + 2`   @ lang exp⏎1+2 => 3⏎ 1 => 1⏎ 2 => 2
            3 @ write `•; 1 ⇒ 1`                     @ lang microcaml⏎.; -(1) => -1⏎ 1 => 1
            3 @ write `{} ⊢ \\x -> x : Int -> Int`   @ lang lambda⏎{} |- (\\x -> x) 1 : Int⏎ {} |- \\x -> x : ?⏎  ?⏎ ?
            2 @ write `⟨W, s1⟩ ⇓ {x ↦ 0}`            @ lang simp⏎<W, s1> ==> ?⏎ ?⏎where W = while x > 0 do x := x - 1⏎ s1 = {x |-> 2}
            3 @ the next step leads to `3 + 3`, by Sum @ lang exp⏎1+2+3⏎-> 1+5
            2 @ this has no derivation: no rule concludes `x ⇒ ?` @ lang exp⏎1+x => ?⏎ ?
            2 @ this has no derivation: `⟨while true do skip, {}⟩ ⇓ ?` comes up again in its own @ lang simp⏎<while true do skip, {}> ==> ?⏎ ?
            """)
    void hintsAtOneThing(int line, String message, String text) {
        assertThat(grade(text).hint()).contains(new Hint(line, message));
    }

    @Test
    void aMessageDoesNotGiveTheAnswer() {
        Grading grading = grade("lang simp⏎<20 + 22, {}> => 7⏎ <20, {}> => 20⏎ <22, {}> => 22");
        assertThat(grading.marks().getFirst().message()).contains("PLUS").doesNotContain("42");
    }

    @Test
    void aStudentsTextStaysText() {
        SourceText source =
                new SourceText("=HYPERLINK(\"x\",1)<b>", "lang exp\n1+2 => 3 [a_b]\n <script>\\input{x}\u001B[2J");
        Grading grading = Grade.of(source).answer(Printed.HOST).value().orElseThrow();
        assertThat(GradeView.csv(grading, false)).startsWith("\"'=HYPERLINK(\"\"x\"\",1)<b>\",wrong,0,2,0,2,");
        assertThat(GradeHtml.work(grading)).doesNotContain("<script>").contains("&lt;script&gt;");
        assertThat(GradeView.latex(grading)).doesNotContain("\\input", "a_b", "\u001B");
        assertThat(GradeView.text(grading, true, false)).doesNotContain("\u001B");
    }
}
