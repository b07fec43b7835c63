package mini.launcher.command;

/** The values of {@code --format} for the commands that have only these two. */
enum TextOrJson {
    TEXT,
    JSON
}
