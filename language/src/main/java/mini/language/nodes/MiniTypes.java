package mini.language.nodes;

import com.oracle.truffle.api.dsl.TypeSystem;

/** The types that specialisations pass unboxed. */
@TypeSystem({long.class, boolean.class})
public abstract class MiniTypes {
    protected MiniTypes() {}
}
