package mini.conform;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mini.syntax.tree.Language;

/**
 * A common way to depart from the course's assignment, which would otherwise fail every test.
 *
 * @param hasThinArrow whether a function is {@code fun x -> t}
 * @param takesNoInput whether the input must be written into the program
 */
record Dialect(Language language, boolean hasThinArrow, boolean takesNoInput) {
    static Dialect standard(Language language) {
        return new Dialect(language, false, false);
    }

    /** The standard one first. After a type annotation, {@code ->} would be part of the type. */
    static List<Dialect> all(Language language, boolean typed) {
        List<Dialect> all = new ArrayList<>(List.of(standard(language)));
        if (language != Language.CURLY) {
            all.add(new Dialect(language, false, true));
        }
        if (language == Language.MINIFUN && !typed) {
            all.addAll(List.of(new Dialect(language, true, false), new Dialect(language, true, true)));
        }
        return all;
    }

    TestCase spell(TestCase test) {
        Set<Construct> forms = EnumSet.copyOf(test.forms());
        if (takesNoInput && forms.contains(Construct.NEGATIVE_INPUT)) {
            forms.add(Construct.MINUS);
        }
        return new TestCase(text(test.text(), test.input()), input(test.input()), test.expected(), forms);
    }

    String text(String standard, Optional<BigInteger> input) {
        String text = hasThinArrow ? standard.replace("=>", "->") : standard;
        if (!takesNoInput) {
            return text;
        }
        BigInteger number = input.orElseThrow();
        boolean isNegative = number.signum() < 0;
        String written = isNegative ? "0 - " + number.negate() : number.toString();
        return language == Language.MINIIMP
                ? text.replace(CaseBuilder.HEADER, CaseBuilder.HEADER + "x := " + written + "; ")
                : "(" + text + ") " + (isNegative ? "(" + written + ")" : written);
    }

    Optional<BigInteger> input(Optional<BigInteger> standard) {
        return standard.filter(_ -> !takesNoInput);
    }

    List<Report.Choice> choices() {
        List<Report.Choice> choices = new ArrayList<>();
        if (hasThinArrow) {
            choices.add(new Report.Choice("`=>`", "is spelled `->`, so the tests were too; --strict keeps `=>`"));
        }
        if (takesNoInput) {
            choices.add(new Report.Choice(
                    "input",
                    "is not read, so it was written into each test; --strict does not, and {input} passes it as an"
                            + " argument"));
        }
        return choices;
    }
}
