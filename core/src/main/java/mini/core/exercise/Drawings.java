package mini.core.exercise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mini.core.Configuration;
import mini.core.Refusal;
import mini.core.explain.DerivationView;
import mini.semantics.bigstep.Derivation;
import mini.semantics.grade.Claim;
import mini.semantics.grade.Row;
import mini.semantics.judgment.Abbreviations;
import mini.semantics.judgment.Calculus;
import mini.semantics.judgment.Form;
import mini.semantics.judgment.Judgment;
import mini.semantics.judgment.JudgmentPrinter;
import mini.semantics.judgment.Node;
import mini.semantics.judgment.Phrase;
import mini.semantics.judgment.Table;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;
import mini.semantics.rules.Proof;
import mini.semantics.rules.ProofSearch;
import mini.semantics.rules.Rule;
import mini.semantics.value.State;
import mini.syntax.text.Wording;
import mini.syntax.tree.Span;

/** Turns rules, proofs and students' work into the trees and rows that every format can show. */
public final class Drawings {
    private final Calculus calculus;
    private final IdentityHashMap<Notation, JudgmentPrinter> printers = new IdentityHashMap<>();
    private long drawn;

    public Drawings(Calculus calculus) {
        this.calculus = calculus;
    }

    private Derivation.Text text(Function<JudgmentPrinter, Formula> print) {
        return notation -> print.apply(printers.computeIfAbsent(
                notation, _ -> new JudgmentPrinter(calculus, Abbreviations.inLegend(notation))));
    }

    private Derivation node(
            Span span, Judgment judgment, Derivation.Status status, Optional<String> rule, List<Derivation> premises) {
        if (judgment.relation().isSideCondition()) {
            return Derivation.sideCondition(span, text(printer -> printer.print(judgment)));
        }
        return Derivation.written(
                span,
                status,
                rule,
                text(printer -> printer.question(judgment)),
                Optional.of(text(printer -> printer.print(judgment.result()))),
                premises);
    }

    private DerivationView view(Derivation root) {
        return new DerivationView(root, calculus.language(), Long.MAX_VALUE, Optional.empty());
    }

    public DerivationView of(Rule rule) {
        List<Derivation> premises = rule.premises().stream()
                .map(premise -> Derivation.sideCondition(Span.NONE, text(printer -> printer.print(premise))))
                .toList();
        return view(node(Span.NONE, rule.conclusion(), Derivation.Status.PROVED, Optional.of(rule.name()), premises));
    }

    /** A search shares the proofs of equal goals, so the tree may be far larger than the search was. */
    Derivation of(Proof proof, ProofSearch search, long mostNodes) {
        if (!proof.judgment().relation().isSideCondition() && ++drawn > mostNodes) {
            throw Refusal.limit("the derivation has more than " + Wording.count(mostNodes, "step"));
        }
        List<Derivation> premises = new ArrayList<>();
        for (Proof premise : proof.premises()) {
            if (calculus.writes(premise.judgment().relation())) {
                premises.add(of(premise, search, mostNodes));
            }
        }
        Derivation.Status status;
        if (proof.isComplete()) {
            status = Derivation.Status.PROVED;
        } else if (!proof.premises().isEmpty() && !proof.premises().getLast().isComplete()) {
            status = Derivation.Status.UNFINISHED;
        } else {
            status = search.recurs(proof.judgment()) ? Derivation.Status.RECURS : Derivation.Status.STUCK;
        }
        return node(Span.NONE, proof.judgment(), status, proof.rule().map(Rule::name), premises);
    }

    /** A student's tree as far as it goes. The span of a node is that of its line. */
    public DerivationView of(Claim root) {
        return view(node(root));
    }

    private Derivation node(Claim claim) {
        Span span = claim.line().span();
        List<Derivation> premises = claim.premises().stream().map(this::node).toList();
        Optional<String> label = claim.label().or(() -> Optional.of(""));
        Optional<Judgment> judgment = claim.judgment();
        if (judgment.isPresent()
                && (premises.isEmpty() || !judgment.get().relation().isSideCondition())) {
            return node(span, judgment.get(), Derivation.Status.PROVED, label, premises);
        }
        Derivation.Text asWritten =
                _ -> claim.isGap() ? hole() : new Formula().code(claim.line().text());
        return premises.isEmpty()
                ? Derivation.sideCondition(span, asWritten)
                : Derivation.written(
                        span,
                        Derivation.Status.PROVED,
                        Optional.of(""),
                        asWritten,
                        Optional.of(_ -> new Formula()),
                        premises);
    }

    static Formula hole() {
        return new Formula().symbol("?");
    }

    /** A student's trace as far as it goes. */
    public List<Configuration> of(List<Row> rows) {
        List<Configuration> drawnRows = new ArrayList<>();
        for (Row row : rows) {
            Derivation.Text shown = row.configuration()
                    .map(configuration -> text(printer -> printer.print(configuration)))
                    .orElse(_ -> row.kind() == Row.Kind.GAP
                            ? hole()
                            : new Formula().code(row.line().text()));
            Optional<String> label = row.kind() == Row.Kind.STEPS ? Optional.of("*") : row.label();
            drawnRows.add(row(drawnRows.size(), label, shown, row.line().span(), Optional.empty()));
        }
        return drawnRows;
    }

    Configuration row(long number, Optional<String> rule, Phrase configuration) {
        if (configuration instanceof Node pair && pair.is(Form.CONFIGURATION) && pair.part(1) instanceof Table table) {
            State state = State.EMPTY;
            for (Map.Entry<String, Phrase> variable : table.entries().entrySet()) {
                if (variable.getValue() instanceof Phrase.Int(var value)) {
                    state = state.with(variable.getKey(), value);
                }
            }
            if (state.names().size() == table.entries().size()) {
                return row(number, rule, text(printer -> printer.print(pair.part(0))), Span.NONE, Optional.of(state));
            }
        }
        return row(number, rule, text(printer -> printer.print(configuration)), Span.NONE, Optional.empty());
    }

    static Configuration row(
            long number, Optional<String> rule, Derivation.Text text, Span span, Optional<State> state) {
        return new Configuration(number, rule, text, text, text, span, state);
    }
}
