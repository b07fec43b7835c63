package mini.core.render;

import java.util.OptionalInt;

/**
 * What the LaTeX of a tree or a trace is for.
 *
 * @param columns the width in typewriter characters, if it is not the medium's
 * @param labels whether rules are named
 * @param standalone whether it is a whole document
 */
public record LatexOptions(Medium medium, OptionalInt columns, boolean labels, boolean standalone) {
    /** Widths are in ems of the font size. That of an article is the narrowest of its 10, 11 and 12 pt layouts. */
    public enum Medium {
        ARTICLE(35.5, 20, "\\small", "\\scriptsize", 0.85),
        SLIDE(34, 10, "\\footnotesize", "\\tiny", 0.7);

        private final double width;
        final int levels;
        final String size;
        final String labelSize;
        final double labelScale;

        Medium(double width, int levels, String size, String labelSize, double labelScale) {
            this.width = width;
            this.levels = levels;
            this.size = size;
            this.labelSize = labelSize;
            this.labelScale = labelScale;
        }
    }

    public static LatexOptions article(boolean standalone) {
        return new LatexOptions(Medium.ARTICLE, OptionalInt.empty(), true, standalone);
    }

    /** In ems. */
    double width() {
        return columns.isPresent() ? columns.getAsInt() * LatexWidths.TYPEWRITER : medium.width;
    }

    /**
     * Puts the body in a block that has the macros, unless the document has its own. They take no parameters, because
     * a beamer frame cannot hold a {@code #}.
     */
    String block(String packages, String macros, String body) {
        String block = "\\begin{flushleft}\n"
                + macro("minisize", medium.size)
                + macro("minicode", "\\texttt")
                + macro("minirule", medium.labelSize + "\\textnormal")
                + macros
                + "\\minisize\\frenchspacing\n"
                + body
                + "\\end{flushleft}\n";
        String uses = packages.isEmpty() ? "" : "\\usepackage{" + packages + "}\n";
        if (!standalone) {
            return (uses.isEmpty() ? "" : "% " + uses) + block;
        }
        return switch (medium) {
            case ARTICLE ->
                "\\documentclass[a4paper]{article}\n\\usepackage{graphicx}\n" + uses + "\\begin{document}\n" + block
                        + "\\end{document}\n";
            case SLIDE ->
                "\\documentclass{beamer}\n" + uses + "\\begin{document}\n\\begin{frame}[allowframebreaks]\n" + block
                        + "\\end{frame}\n\\end{document}\n";
        };
    }

    static String macro(String name, String meaning) {
        return "\\providecommand{\\" + name + "}{" + meaning + "}\n";
    }
}
