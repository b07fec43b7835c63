package mini.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import mini.core.Request;
import org.junit.jupiter.api.Test;

/** The rules of {@code docs/architecture.md}. */
class ArchitectureTest {
    private static final JavaClasses MINI = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("mini");

    private static final String[] PURE = {
        "mini.syntax..", "mini.semantics..", "mini.compiler..", "mini.core..", "mini.conform.."
    };

    @Test
    void modulesDependOnlyOnThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("syntax")
                .definedBy("mini.syntax..")
                .layer("language")
                .definedBy("mini.language..", "mini.api..")
                .layer("semantics")
                .definedBy("mini.semantics..")
                .layer("compiler")
                .definedBy("mini.compiler..")
                .layer("core")
                .definedBy("mini.core..")
                .layer("conform")
                .definedBy("mini.conform..")
                .layer("launcher")
                .definedBy("mini.launcher..")
                .whereLayer("syntax")
                .mayNotAccessAnyLayer()
                .whereLayer("language")
                .mayOnlyAccessLayers("syntax")
                .whereLayer("semantics")
                .mayOnlyAccessLayers("syntax")
                .whereLayer("compiler")
                .mayOnlyAccessLayers("syntax")
                .whereLayer("core")
                .mayOnlyAccessLayers("syntax", "semantics", "compiler")
                .whereLayer("conform")
                .mayOnlyAccessLayers("syntax", "semantics", "compiler", "core")
                .check(MINI);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("mini.(**)").should().beFreeOfCycles().check(MINI);
    }

    @Test
    void syntaxUsesNoLibrary() {
        classes()
                .that()
                .resideInAPackage("mini.syntax..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("mini.syntax..", "java..", "org.jspecify..")
                .check(MINI);
    }

    @Test
    void onlyTheEngineAndTheLauncherKnowTruffleOrPicocli() {
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle..", "org.graalvm..", "picocli..")
                .check(MINI);
    }

    @Test
    void onlyTheyKnowFilesStreamsOrProcesses() {
        noClasses()
                .that()
                .resideInAnyPackage(PURE)
                .and()
                .doNotHaveSimpleName("Resources")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.(file|channels)\\..*|net\\..*|io\\.(File.*|.*Stream|Console)|lang\\.(Process.*|Runtime))")
                .check(MINI);
    }

    @Test
    void operationsDoNotRender() {
        noClasses()
                .that()
                .implement(Request.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("mini.core.render..")
                .check(MINI);
    }
}
