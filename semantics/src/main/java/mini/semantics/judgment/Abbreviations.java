package mini.semantics.judgment;

import java.util.Map;
import java.util.Optional;
import mini.semantics.notation.Formula;
import mini.semantics.notation.Notation;

/** Decides which phrases are written as a name. */
public interface Abbreviations {
    /** {@code letter} is the course's letter for such phrases, and {@code full} is the phrase written out. */
    Optional<Formula> name(Phrase phrase, String letter, Formula full);

    /** Long phrases go to the notation's legend. */
    static Abbreviations inLegend(Notation notation) {
        return (phrase, letter, full) -> phrase.is(Form.CONFIGURATION) || !phrase.isGround()
                ? Optional.empty()
                : Optional.of(notation.shortened(letter, full)).filter(shown -> shown.width() < full.width());
    }

    /** For a message: the names that its reader chose, and dots for what is too long to read. */
    static Abbreviations given(Map<Phrase, String> names) {
        int longest = 2000;
        return (phrase, _, full) -> Optional.ofNullable(names.get(phrase))
                .or(() -> full.width() > longest ? Optional.of("…") : Optional.empty())
                .map(name -> new Formula().symbol(name));
    }
}
