package example;

import java.math.BigInteger;
import mini.api.Mini;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;

public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        try (Mini mini = new Mini()) {
            Program parsed = Mini.parse(Language.MINIIMP, "def main with input x output y as y := x * x");
            System.out.println(mini.run(parsed, BigInteger.valueOf(12)));

            Term byHand = new Term.Let(
                    "x", new Term.Num(20), new Term.Binary(BinaryOperator.ADD, new Term.Var("x"), new Term.Num(22)));
            System.out.println(mini.evaluate(byHand));
        }
    }
}
