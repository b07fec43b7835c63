package mini.semantics.logic;

/** Princess's jars have no valid module name, so they are on the class path, which a module does not read by itself. */
public final class ClassPathAccess {
    private ClassPathAccess() {}

    /** Only a module's own code may do this. */
    public static void grant() {
        ClassPathAccess.class
                .getModule()
                .addReads(ClassLoader.getSystemClassLoader().getUnnamedModule());
    }
}
