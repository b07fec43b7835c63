package mini.launcher.lsp;

import java.util.List;
import java.util.Optional;
import mini.core.ParsedProgram;

/**
 * What is wrong with a document, short of proofs.
 *
 * @param toProve the program, if it parses and has assertions
 */
record Findings(List<Finding> all, Optional<ParsedProgram> toProve) {
    static Findings in(Document document) {
        return document.source().text().isBlank()
                ? new Findings(List.of(), Optional.empty())
                : document.content().findings();
    }
}
