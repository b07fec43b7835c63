package mini.launcher.command;

import mini.core.Status;
import mini.launcher.io.Streams;
import mini.launcher.lsp.LanguageServer;
import picocli.CommandLine;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "lsp", description = "Serve the Language Server Protocol on standard input and output.")
public final class LspCommand extends Subcommand {
    /** Many editors pass this to every server. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    public LspCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        return new LanguageServer().serve(streams);
    }
}
