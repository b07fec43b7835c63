package mini.launcher.command;

import java.util.Locale;

/** The values of {@code --format} for the commands that have only these two. */
enum TextOrJson {
    TEXT,
    JSON;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
