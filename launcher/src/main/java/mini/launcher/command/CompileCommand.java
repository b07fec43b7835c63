package mini.launcher.command;

import java.util.Optional;
import mini.compiler.pass.Compilation;
import mini.core.ParsedProgram;
import mini.core.Status;
import mini.core.compiler.Compile;
import mini.core.program.Parse;
import mini.core.render.CompilationView;
import mini.launcher.io.OutputFile;
import mini.launcher.io.Streams;
import mini.syntax.tree.Language;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(name = "compile", description = "Compile MiniImp to MiniRISC.")
public final class CompileCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A MiniImp program, or - for standard input.")
    @Nullable
    String file;

    @Mixin
    SourceOptions source = new SourceOptions();

    @Option(
            names = "--registers",
            paramLabel = "N",
            description = "Use at most N registers, counting `in` and `out`. At least 4; by default, any number.")
    @Nullable
    Long registers;

    @Option(
            names = {"-O", "--optimize"},
            description = "Fold and propagate constants, remove dead stores, and merge registers.")
    boolean optimises;

    @Option(names = "--stages", description = "Also show the graph after each pass.")
    boolean showsStages;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the code to FILE.")
    String output = "-";

    @Option(names = "--format", paramLabel = "F", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    public CompileCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Status execute() {
        ParsedProgram program =
                require(new Parse(source.text(source.read(file, streams), Optional.of(Language.MINIIMP))));
        Compilation compilation = require(new Compile(program, RiscOptions.limit(registers), optimises));
        boolean toFile = !output.equals("-");
        if (toFile) {
            OutputFile.write(output, compilation.code().text(), Optional.ofNullable(file));
        }
        if (format == TextOrJson.JSON) {
            streams.println(CompilationView.json(compilation, program.source(), showsStages));
        } else if (showsStages) {
            streams.print(CompilationView.stages(compilation));
        } else if (!toFile) {
            streams.print(compilation.code().text());
        }
        return Status.SUCCESS;
    }
}
