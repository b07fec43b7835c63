package mini.compiler.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import mini.compiler.risc.Convention;
import mini.compiler.risc.Listing;
import mini.compiler.risc.ListingReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MachineTest {
    private static Machine machine(String text, BigInteger input, Machine.Limits limits) {
        Listing listing = ListingReader.read(text).listing().orElseThrow();
        return new Machine(
                listing, Convention.of(listing, Convention.Given.NOTHING).orElseThrow(), input, limits);
    }

    private static Ending run(String text, BigInteger input) {
        return machine(text, input, Machine.Limits.WIDEST).run();
    }

    /** Each takes the absolute value of its input and subtracts 16. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "  l2: subI in 16 => out\n  l1: multI in -1 => in\n      jump l2\nmain: loadI 0 => ra\n less in ra => ra\n cjump ra l1 l2",
                "main:\n\tloadI 0 => ra\n\tless in ra => ra\n\torI ra 0 => ra\n\tcjump ra l1 l2\n\nl1:\n\tmultI in -1 => in\n\tjump l2\n\nl2:\n\taddI in -16 => out\n",
                "main:\n  loadi 0 => r0\n  less r_in r0 => r1\n  cjump r1 L1 L2\nL1:\n  sub r0 r_in => r_in\n  jump L2\nL2:\n  subi r_in 0x10 => r_out",
                "main\tloadI  0 => 2\nless 0 2 => 2\ncjump 2 l1 l-1\nl1\tmultI 0 -1 => 0\njump l-1\nl-1\tsubI 0 16 => 1",
                "0: \n\tLoadI 0 rA\n\tLessR r0 rA rB\n\tCJump rB 1 2\n\n1: \n\tSubR rA r0 r0\n\n2: \n\tSubI r0 16 r1\n",
                "END: SUBI $IN, 16, $OUT ; sub the offset\nNEG: MULTI $IN, -1, $IN\nJUMP END ; jump back\nMAIN: LOADI 0, $A\nLESS $IN, $A, $A\nCJUMP $A, NEG, END",
                "Main: loadI 0 => rA\nless rIn rA => rA\ncjump rA a b\nb: subI rIn 16 => rOut\na: multI rIn -1 => rIn\njump b",
                "# mine\r\nmain :loadI 0=>t // zero\r\nless in, t ⇒ t\r\ncjump t -> a, b ; test\ra: multI in −1 => in\njump b\nb: subI in +16 => out"
            })
    void readsEachSpelling(String text) {
        assertThat(run(text, BigInteger.valueOf(-20))).isEqualTo(new Ending.Finished(BigInteger.valueOf(4)));
        assertThat(run(text, BigInteger.valueOf(6))).isEqualTo(new Ending.Finished(BigInteger.valueOf(-10)));
    }

    /** {@code conform} keeps the first guess, which it makes from code that does not read its input. */
    @ParameterizedTest
    @CsvSource({"out, in", "r_out, r_in", "Rout, Rin", "%rOut, %rIn", "$OUT, $IN", "r1, r0"})
    void spellsTheInputLikeTheOutput(String output, String input) {
        Listing listing =
                ListingReader.read("main: loadI 1 => " + output).listing().orElseThrow();
        assertThat(Convention.of(listing, Convention.Given.NOTHING)).contains(new Convention(input, output, false));
    }

    @Test
    void isExactAroundTheEdgesOfALong() {
        List<BigInteger> values = List.of(0, 1, 31, 32, 62, 63, 64).stream()
                .map(BigInteger.TWO::pow)
                .flatMap(power -> List.of(power, power.subtract(BigInteger.ONE), power.add(BigInteger.ONE)).stream())
                .flatMap(value -> List.of(value, value.negate()).stream())
                .toList();
        for (BigInteger a : values) {
            for (BigInteger b : values) {
                String start = "main: loadI " + b + " => b\n";
                assertThat(run(start + "add in b => out", a)).isEqualTo(new Ending.Finished(a.add(b)));
                assertThat(run(start + "sub in b => out", a)).isEqualTo(new Ending.Finished(a.subtract(b)));
                assertThat(run(start + "mult in b => out", a)).isEqualTo(new Ending.Finished(a.multiply(b)));
                assertThat(run(start + "less in b => out", a))
                        .isEqualTo(new Ending.Finished(BigInteger.valueOf(a.compareTo(b) < 0 ? 1 : 0)));
                assertThat(run(start + "store b => b\nstore in => b\nload b => out", a))
                        .isEqualTo(new Ending.Finished(a));
            }
        }
    }

    @Test
    void keepsManyAddresses() {
        String sumThroughMemory = """
                main: copy in => i
                      loadI 0 => out
                      jump fill
                fill: multI i -4096 => a
                      store i => a
                      subI i 1 => i
                      cjump i fill sum
                sum:  multI in -4096 => a
                      load a => a
                      add out a => out
                      subI in 1 => in
                      cjump in sum end
                end:
                """;
        assertThat(run(sumThroughMemory, BigInteger.valueOf(1000)))
                .isEqualTo(new Ending.Finished(BigInteger.valueOf(500_500)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main: nop/add in r1 => out                      | UNSET_REGISTER | add in r1 => out
            main: nop/store in => r1                        | UNSET_REGISTER | store in => r1
            main: store in => in/loadI 2 => a/load a => out | UNSET_MEMORY   | load a => out
            main: nop/copy in => a/l1: copy a => out        | UNSET_OUTPUT   | copy in => a
            main: nop/cjump in l1 main                      | MISSING_LABEL  | cjump in l1 main
            main: copy in => out/jump main                  | LIMIT          | copy in => out
            main: mult in in => in/jump main                | LIMIT          | mult in in => in
            """)
    void stopsAtTheInstruction(String lines, Ending.Reason reason, String instruction) {
        String text = lines.replace('/', '\n');
        Machine.Limits limits = new Machine.Limits(100_000, 1000);
        Ending.Stopped stopped =
                (Ending.Stopped) machine(text, BigInteger.TEN, limits).run();
        assertThat(stopped.reason()).isEqualTo(reason);
        assertThat(text.substring(
                        stopped.diagnostic().span().start(),
                        stopped.diagnostic().span().end()))
                .isEqualTo(instruction);
        assertThat(machine(text, BigInteger.TEN, limits).trace(_ -> {})).isEqualTo(stopped);
    }
}
