package mini.semantics.notation;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import mini.semantics.value.Environment;
import mini.semantics.value.State;
import mini.semantics.value.Value;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Language;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;

/** How one language's course writes programs, memories, environments and values. Long ones go to the legend. */
public final class Notation {
    /** How long a phrase may be before it gets a name. */
    public static final int IN_A_TREE = 34;

    public static final int IN_A_TRACE = 60;
    public static final int IN_FULL = Integer.MAX_VALUE;

    private final Language language;
    private final Style style;
    private final int longestData;
    private final Legend legend = new Legend();
    private final CodeNotation code;
    private final IdentityHashMap<Environment, Formula> environments = new IdentityHashMap<>();
    private final IdentityHashMap<State, Formula> states = new IdentityHashMap<>();

    public Notation(Language language, int longest) {
        this.language = language;
        this.style = Style.of(language);
        this.longestData = longest / 2;
        this.code = new CodeNotation(style, longest, legend);
    }

    public Language language() {
        return language;
    }

    public Legend legend() {
        return legend;
    }

    public Formula term(Term term) {
        return code.term(term, List.of());
    }

    public Formula term(Term term, List<Term> marked) {
        return code.term(term, marked);
    }

    public Formula command(Command command) {
        return code.command(command, List.of());
    }

    public Formula command(Command command, List<Command> marked) {
        return code.command(command, marked);
    }

    public Formula expression(Expr expr) {
        String letter = expr instanceof Expr.Binary binary && !binary.operator().isArithmetic() ? "b" : "a";
        return phrase(letter, new Formula().code(OneLine.of(expr, style)));
    }

    public Formula program(Program.Header header, Command body) {
        String text = "def main with input " + header.input().text() + " output "
                + header.output().text() + " as ";
        return phrase("p", new Formula().code(text).add(command(body)));
    }

    private Formula phrase(String letter, Formula full) {
        return full.width() > 2 * longestData ? legend.name(letter, full, Legend.Sort.PHRASE) : full;
    }

    public Formula state(State state) {
        return states.computeIfAbsent(state, _ -> shortened(stateLetter(), fullState(state), longestData));
    }

    public Formula namedState(State state) {
        return legend.name(stateLetter(), fullState(state), Legend.Sort.DATA);
    }

    private String stateLetter() {
        return language == Language.SIMP ? "s" : "σ";
    }

    /** MiniImp writes the memory first, and SIMP second. */
    public Formula configuration(Formula phrase, Formula state) {
        boolean isSimp = language == Language.SIMP;
        return new Formula()
                .symbol("⟨")
                .add(isSimp ? phrase : state)
                .symbol(", ")
                .add(isSimp ? state : phrase)
                .symbol("⟩");
    }

    public Formula fullState(State state) {
        Formula out = new Formula().symbol(language == Language.SIMP ? "{" : "[");
        state.toMap()
                .forEach((name, value) -> out.symbol(out.parts().size() > 1 ? ", " : "")
                        .code(name)
                        .symbol(" ↦ ")
                        .code(value.toString()));
        return out.symbol(language == Language.SIMP ? "}" : "]");
    }

    public Formula environment(Environment environment) {
        boolean isMiniFun = language == Language.MINIFUN;
        if (environment.last().isEmpty()) {
            return new Formula().symbol(isMiniFun ? "∅" : "•");
        }
        Formula known = environments.get(environment);
        if (known != null) {
            return known;
        }
        Environment.Binding last = environment.last().get();
        Formula out = new Formula();
        if (last.outer().last().isPresent()) {
            out.add(environment(last.outer())).symbol(isMiniFun ? "" : ", ");
        }
        out.symbol(isMiniFun ? "[" : "")
                .code(last.name())
                .symbol(isMiniFun ? " ↦ " : ":")
                .add(value(last.value()))
                .symbol(isMiniFun ? "]" : "");
        Formula shown = shortened(isMiniFun ? "ρ" : "A", out, longestData);
        environments.put(environment, shown);
        return shown;
    }

    /** {@code A(x) = v}. */
    public static Formula lookUp(Formula table, String name, Formula found) {
        return new Formula().add(table).symbol("(").code(name).symbol(") = ").add(found);
    }

    public Formula value(Value value) {
        return switch (value) {
            case Value.Int(BigInteger number) -> shortened("n", new Formula().code(number.toString()), 2 * longestData);
            case Value.Bool(boolean truth) -> new Formula().code(String.valueOf(truth));
            case Value.Code(Term term) -> term(term);
            case Value.Closure closure -> shortened("v", closure(closure), longestData + 4);
        };
    }

    private Formula closure(Value.Closure closure) {
        Formula out = new Formula().symbol("(");
        Formula environment = environment(closure.environment());
        String parameter = closure.function().parameter().text();
        Formula body = term(closure.function().body());
        if (language == Language.MINIFUN) {
            closure.self().ifPresent(self -> out.code(self.text()).symbol(", "));
            return out.code(parameter)
                    .symbol(", ")
                    .add(body)
                    .symbol(", ")
                    .add(environment)
                    .symbol(")");
        }
        out.add(environment).symbol(", ");
        closure.self().ifPresent(self -> out.symbol("μ").code(self.text()).symbol("."));
        return out.symbol("λ").code(parameter).symbol(".").add(body).symbol(")");
    }

    public Formula shortened(String letter, Formula full) {
        return shortened(letter, full, 2 * longestData);
    }

    private Formula shortened(String letter, Formula full, int longest) {
        return full.width() > longest ? legend.name(letter, full, Legend.Sort.DATA) : full;
    }
}
