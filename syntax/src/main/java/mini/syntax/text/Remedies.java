package mini.syntax.text;

import mini.syntax.tree.Language;

/** Parts of hints that ask for a setting. They name no option, so a front end that has one can put in its own words. */
public final class Remedies {
    public static final String CHOOSE_LANGUAGE = "choose the language ";
    public static final String STARTING_VALUES = "give variables their first values before the run";
    public static final String BASE_CASE = "check that the recursion reaches a base case";

    private Remedies() {}

    public static String choose(Language language) {
        return CHOOSE_LANGUAGE + "`" + language.id() + "`";
    }
}
