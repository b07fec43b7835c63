package mini.launcher.command;

import mini.core.render.DerivationView;
import mini.launcher.io.Exit;
import mini.launcher.io.Failure;
import mini.launcher.io.Streams;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.bigstep.ImpRules;
import mini.semantics.check.Typing;
import mini.semantics.value.Stuck;
import mini.syntax.tree.Program;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@CommandLine.Command(name = "derive", description = "Show the big-step derivation tree.")
public final class DeriveCommand extends Subcommand {
    @Mixin
    ProgramArguments arguments = new ProgramArguments();

    @Mixin
    BindingOptions binding = new BindingOptions();

    @Mixin
    Presentation presentation = new Presentation();

    @Option(names = "--types", description = "Show the typing tree of a functional program instead.")
    boolean showsTypes;

    @Mixin
    TypeOptions types = new TypeOptions();

    @Option(names = "--depth", paramLabel = "N", description = "Show N levels, and fold the rest.")
    long depth = Long.MAX_VALUE;

    @Option(
            names = "--width",
            paramLabel = "COLUMNS",
            description = "Stack a text tree if it fits this width (default: the terminal's, or 120).")
    long width;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Stop after N rules, with exit 3 (default: ${DEFAULT-VALUE}).")
    long maxSteps = 100_000;

    public DeriveCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Exit execute() {
        Loaded loaded = arguments.load(streams);
        loaded.refuseCurly("derive");
        if (showsTypes) {
            return typingTree(loaded);
        }
        DerivationView tree = DerivationView.derive(loaded.language(), maxSteps, depth, proof -> search(loaded, proof));
        presentation.print(tree, loaded.source(), width, streams);
        if (tree.stop().isPresent()) {
            throw loaded.failure(tree.stop().get(), streams);
        }
        return Exit.SUCCESS;
    }

    private Exit typingTree(Loaded loaded) {
        if (!(loaded.program() instanceof Program.Functional program)) {
            throw Failure.usage("--types is for the functional languages, not "
                    + loaded.language().title());
        }
        Typing typing;
        try {
            typing = new Typing(program.body(), types.types(arguments.settings()), loaded.language());
        } catch (Stuck stuck) {
            throw loaded.failure(stuck.reason(), streams);
        }
        presentation.print(
                new DerivationView(
                        typing.tree(),
                        loaded.language(),
                        depth,
                        typing.errors().stream().findFirst()),
                loaded.source(),
                width,
                streams);
        typing.errors()
                .forEach(error ->
                        streams.report(streams.renderer(loaded.source()).render(error)));
        return typing.errors().isEmpty() ? Exit.SUCCESS : Exit.PROGRAM_AT_FAULT;
    }

    private void search(Loaded loaded, DerivationSearch proof) {
        FunRules.Binding chosen = binding.of(loaded.language());
        if (loaded.program() instanceof Program.Imperative program) {
            ImpRules rules = new ImpRules(loaded.language(), proof);
            program.header()
                    .ifPresentOrElse(
                            header -> rules.run(
                                    header, program.body(), arguments.initialState(), arguments.input(streams)),
                            () -> rules.execute(program.body(), arguments.initialState()));
        } else {
            FunctionalCall call = FunctionalCall.of(loaded, arguments, chosen, false, streams);
            call.checkResult(
                    FunRules.of(loaded.language(), chosen, proof).run(call.term(), arguments.initialEnvironment()));
        }
    }
}
