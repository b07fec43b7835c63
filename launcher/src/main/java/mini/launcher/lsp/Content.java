package mini.launcher.lsp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mini.core.Result;
import mini.core.edit.Symbol;
import mini.syntax.tree.Span;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;

/** What a document holds, and the core's answers about it. */
sealed interface Content permits ProgramContent, DerivationContent {
    /** {@code code} is highlighted as {@code language}. */
    record Description(String language, String code, Optional<Span> subject) {}

    /** What is wrong with it, short of proofs. */
    Findings findings();

    Optional<Description> describe(int offset);

    Optional<Symbol> symbolAt(int offset);

    Result<List<Span>> rename(int offset, String name);

    Stream<CompletionItem> completions(int offset);

    /** Nothing for a text that cannot be read: its errors are shown already. */
    Optional<String> formatted();

    static Stream<CompletionItem> items(List<String> words, CompletionItemKind kind) {
        return words.stream().map(word -> {
            CompletionItem item = new CompletionItem(word);
            item.setKind(kind);
            return item;
        });
    }
}
