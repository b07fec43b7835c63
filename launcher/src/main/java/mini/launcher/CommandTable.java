package mini.launcher;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import mini.launcher.command.CfgCommand;
import mini.launcher.command.CheckCommand;
import mini.launcher.command.CompileCommand;
import mini.launcher.command.ConformCommand;
import mini.launcher.command.DebugCommand;
import mini.launcher.command.DeriveCommand;
import mini.launcher.command.EquivCommand;
import mini.launcher.command.ExploreCommand;
import mini.launcher.command.FormatCommand;
import mini.launcher.command.GradeCommand;
import mini.launcher.command.LspCommand;
import mini.launcher.command.ParseCommand;
import mini.launcher.command.PlaygroundCommand;
import mini.launcher.command.ReplCommand;
import mini.launcher.command.RulesCommand;
import mini.launcher.command.RunCommand;
import mini.launcher.command.Subcommand;
import mini.launcher.command.TraceCommand;
import mini.launcher.command.VerifyCommand;
import mini.launcher.command.WpCommand;
import mini.launcher.io.Streams;

/** The table of commands, in the order of the help. Only the one that is called gets built, since picocli reads each by reflection. */
enum CommandTable {
    RUN(Task.RUN),
    EXPLORE(Task.RUN),
    REPL(Task.RUN),
    PLAYGROUND(Task.EXPLAIN),
    DERIVE(Task.EXPLAIN),
    TRACE(Task.EXPLAIN),
    PARSE(Task.EXPLAIN),
    CHECK(Task.CHECK),
    GRADE(Task.CHECK),
    RULES(Task.CHECK),
    CONFORM(Task.CHECK),
    WP(Task.PROVE),
    VERIFY(Task.PROVE),
    EQUIV(Task.PROVE),
    CFG(Task.COMPILE),
    COMPILE(Task.COMPILE),
    FMT(Task.EDIT),
    LSP(Task.EDIT),
    DEBUG(Task.EDIT),
    COMPLETION(Task.EDIT);

    /** What a person wants to do. */
    enum Task {
        RUN("Run a program"),
        EXPLAIN("See what it means"),
        CHECK("Check your own work"),
        PROVE("Prove something about it"),
        COMPILE("See how it is compiled"),
        EDIT("Work in an editor or a shell");

        final String heading;

        Task(String heading) {
            this.heading = heading;
        }
    }

    final Task task;

    CommandTable(Task task) {
        this.task = task;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static List<String> ids() {
        return Stream.of(values()).map(CommandTable::id).toList();
    }

    static Optional<CommandTable> named(String id) {
        return Stream.of(values()).filter(command -> command.id().equals(id)).findFirst();
    }

    Subcommand create(Streams streams) {
        return switch (this) {
            case RUN -> new RunCommand(streams);
            case EXPLORE -> new ExploreCommand(streams);
            case REPL -> new ReplCommand(streams);
            case PLAYGROUND -> new PlaygroundCommand(streams);
            case DERIVE -> new DeriveCommand(streams);
            case TRACE -> new TraceCommand(streams);
            case PARSE -> new ParseCommand(streams);
            case CHECK -> new CheckCommand(streams);
            case GRADE -> new GradeCommand(streams);
            case RULES -> new RulesCommand(streams);
            case CONFORM -> new ConformCommand(streams);
            case WP -> new WpCommand(streams);
            case VERIFY -> new VerifyCommand(streams);
            case EQUIV -> new EquivCommand(streams);
            case CFG -> new CfgCommand(streams);
            case COMPILE -> new CompileCommand(streams);
            case FMT -> new FormatCommand(streams);
            case LSP -> new LspCommand(streams);
            case DEBUG -> new DebugCommand(streams);
            case COMPLETION -> new Completion(streams);
        };
    }
}
