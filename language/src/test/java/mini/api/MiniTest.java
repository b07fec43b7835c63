package mini.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.Map;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;
import mini.syntax.tree.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MiniTest {
    @AutoClose
    final Mini mini = new Mini();

    @Test
    void runsParsedProgramsOfBothFamilies() {
        BigInteger big = BigInteger.TEN.pow(30);
        assertThat(mini.run(Mini.parse(Language.MINIIMP, "def main with input x output y as y := x * x"), big))
                .isEqualTo(big.pow(2));
        assertThat(mini.run(Mini.parse(Language.MINIFUN, "fun x => x + 1"), big))
                .isEqualTo(big.add(BigInteger.ONE));
    }

    @Test
    void runsAHandBuiltProgramWhoseNamesNoParserWouldAccept() {
        Command body = new Command.Assign("while", new Expr.Unary(UnaryOperator.NEGATE, new Expr.Var("my input")));
        assertThat(mini.run(new Program.Imperative("my input", "while", body), BigInteger.TWO))
                .isEqualTo(-2);
    }

    @Test
    void anOutputThatIsNotAnIntegerIsTheProgramsFault() {
        Program program = new Program.Imperative("x", "y", new Command.Assign("y", new Expr.Bool(true)));
        assertThat(catchThrowableOfType(MiniException.class, () -> mini.run(program, BigInteger.ONE))
                        .kind())
                .isEqualTo("wrong-operand");
    }

    @Test
    void givesTheFinalStateInOrderOfFirstAssignment() {
        Command command = new Command.Sequence(
                new Command.Assign("y", new Expr.Num(1)),
                new Command.Assign("x", new Expr.Num(2)),
                new Command.Assign("y", new Expr.Num(3)));
        assertThat(mini.execute(command))
                .containsExactly(Map.entry("y", new MiniValue.Int(3)), Map.entry("x", new MiniValue.Int(2)));
    }

    @Test
    void closuresCanBeAppliedAndPassedBack() {
        var apply = (MiniValue.Function)
                mini.evaluate(new Term.Fun("f", new Term.Apply(new Term.Var("f"), new Term.Bool(true))));
        MiniValue negate = mini.evaluate(new Term.Fun("b", new Term.Unary(UnaryOperator.NOT, new Term.Var("b"))));
        assertThat(apply.apply(negate)).isEqualTo(new MiniValue.Bool(false));
    }

    @ParameterizedTest
    @CsvSource({
        "fun x => (x +), syntax, 13, 14",
        "fun x => 1 + 1 / x, division-by-zero, 13, 18",
        "letfun f x = 1 + g x in f, unbound-variable, 17, 18",
        "fun x => true, wrong-operand, 0, 13"
    })
    void errorsHaveAKindAndASpan(String text, String kind, int start, int end) {
        MiniException error = catchThrowableOfType(
                MiniException.class, () -> mini.run(Mini.parse(Language.MINIFUN, text), BigInteger.ZERO));
        assertThat(error.kind()).isEqualTo(kind);
        assertThat(error.span()).isEqualTo(new Span(start, end));
    }
}
