package mini.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Assumptions;

/** Programs from outside the project that some tests need. */
public final class Tools {
    private Tools() {}

    /** Without the tool the test is reported as skipped, except in CI, where it fails. */
    public static void require(String tool) {
        boolean present = Processes.run(new ProcessBuilder("bash", "-c", "command -v " + tool))
                        .exit()
                == 0;
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(present, tool + " is not installed");
        }
        assertThat(present).as("%s is installed", tool).isTrue();
    }
}
