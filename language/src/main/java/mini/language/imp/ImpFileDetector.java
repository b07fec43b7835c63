package mini.language.imp;

import java.util.List;
import mini.language.runtime.FileDetector;
import mini.syntax.tree.Language;

/** Knows the files of the imperative languages. */
public final class ImpFileDetector extends FileDetector {
    public ImpFileDetector() {
        super(List.of(Language.MINIIMP, Language.SIMP, Language.CURLY));
    }
}
