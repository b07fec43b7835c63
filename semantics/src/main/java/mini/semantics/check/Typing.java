package mini.semantics.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import mini.semantics.bigstep.Derivation;
import mini.semantics.value.Stuck;
import mini.syntax.parse.LetChain;
import mini.syntax.text.Diagnostic;
import mini.syntax.tree.Language;
import mini.syntax.tree.Term;
import mini.syntax.tree.Type;

/** The outcome of typing a functional program. Making one throws {@link Stuck} if the types blow up. */
public final class Typing {
    private static final int LONGEST_TYPE = 1_000_000;

    private final Language language;
    private final TypedTerm root;
    private final List<Diagnostic> errors;

    public Typing(Term program, SequencedMap<String, Type> assumptions, Language language) {
        Inference inference = new Inference(language);
        this.language = language;
        this.root = inference.program(program, assumptions);
        this.errors = inference.errors().stream()
                .sorted(Comparator.comparingInt(error -> error.span().start()))
                .toList();
    }

    public List<Diagnostic> errors() {
        return errors;
    }

    /** The principal type, if there are no errors. */
    public Optional<String> type() {
        if (!errors.isEmpty()) {
            return Optional.empty();
        }
        String type = new TypeNames(language).show(root.type(), LONGEST_TYPE);
        if (type.endsWith("…")) {
            throw Unifier.tooLarge(root.term().span());
        }
        return Optional.of(type);
    }

    /** For a MiniFun program that is a function, but could not take and return an integer. */
    public Optional<Diagnostic> unfitForInput() {
        TypeNode type = root.type().resolved();
        if (language != Language.MINIFUN
                || !errors.isEmpty()
                || type.shape != TypeNode.Shape.ARROW
                || (canBeInt(type.parameter()) && canBeInt(type.result()))) {
            return Optional.empty();
        }
        Term last = LetChain.of(root.term()).innermost();
        return Optional.of(
                Diagnostic.warning(last.span(), "this program is a function, but not one from `int` to `int`")
                        .withHint("`mini run` applies it to an integer and needs an integer back"));
    }

    private static boolean canBeInt(TypeNode type) {
        return type.shape == TypeNode.Shape.INT || type.shape == TypeNode.Shape.VARIABLE;
    }

    public Optional<TypedSpan> typeAt(int offset) {
        return TypedSpan.at(offset, root, language);
    }

    public Derivation tree() {
        return new TypingTree(language).derive(root);
    }
}
