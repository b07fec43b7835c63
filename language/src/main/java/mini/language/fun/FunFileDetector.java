package mini.language.fun;

import java.util.List;
import mini.language.runtime.FileDetector;
import mini.syntax.tree.Language;

/** Knows the files of the functional languages. The lambda calculus has no engine. */
public final class FunFileDetector extends FileDetector {
    public FunFileDetector() {
        super(List.of(Language.MINIFUN, Language.MICROCAML, Language.EXP));
    }
}
