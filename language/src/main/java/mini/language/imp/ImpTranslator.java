package mini.language.imp;

import static mini.language.nodes.MiniNode.at;
import static mini.language.nodes.MiniNode.functionBody;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LiteralNode;
import mini.language.nodes.Locals;
import mini.language.nodes.MiniNode;
import mini.language.nodes.ReadArgumentNode;
import mini.language.nodes.ReadLocalNode;
import mini.language.nodes.Slots;
import mini.language.nodes.WriteLocalNode;
import mini.language.nodes.operators.Operators;
import mini.language.runtime.BigInt;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.UnaryOperator;

/** Turns an imperative program into nodes, with a frame slot for each variable. */
final class ImpTranslator {
    private static final int NO_SLOT = -1;

    private final MiniImpLanguage language;
    private final Source source;
    private final ImpSourceOptions options;
    private final FrameDescriptor.Builder layout = Slots.newLayout();
    private final Map<String, Integer> slots = new HashMap<>();

    /** Holds the order of first assignments, in the languages whose result is the whole state. */
    private final int orderSlot;

    private ImpTranslator(MiniImpLanguage language, Source source, ImpSourceOptions options, boolean returnsState) {
        this.language = language;
        this.source = source;
        this.options = options;
        this.orderSlot = returnsState ? Slots.add(layout, null) : NO_SLOT;
    }

    static ProgramRootNode translate(
            MiniImpLanguage language, Source source, Program.Imperative program, ImpSourceOptions options) {
        return new ImpTranslator(language, source, options, program.header().isEmpty()).program(program);
    }

    /** A program that only evaluates an expression in its initial state. */
    static ProgramRootNode translate(MiniImpLanguage language, Source source, Expr expr, ImpSourceOptions options) {
        ImpTranslator translator = new ImpTranslator(language, source, options, false);
        return translator.root(false, translator.initialState(), translator.expression(expr));
    }

    private ProgramRootNode program(Program.Imperative program) {
        List<CommandNode> start = initialState();
        ExpressionNode result = new FinalStateNode(orderSlot);
        if (program.header().isPresent()) {
            Program.Header header = program.header().get();
            start.add(assign(header.input().text(), new ReadArgumentNode(0)));
            result = new OutputNode(header.output(), slot(header.output().text()));
        }
        ExpressionNode body = at(program.body().span(), new ProgramBodyNode(command(program.body()), result));
        return root(program.header().isPresent(), start, functionBody(body, Locals.NAMED_SLOTS));
    }

    private List<CommandNode> initialState() {
        List<CommandNode> start = new ArrayList<>();
        if (orderSlot != NO_SLOT) {
            start.add(
                    new AssignNode(WriteLocalNode.create(orderSlot, new LiteralNode(FirstAssignmentNode.Order.EMPTY))));
        }
        options.state.forEach((name, value) -> start.add(assign(name, new LiteralNode(value))));
        return start;
    }

    private ProgramRootNode root(boolean takesInput, List<CommandNode> start, ExpressionNode body) {
        SourceSection section = source.createSection(0, source.getLength());
        return new ProgramRootNode(
                language, layout.build(), section, options, takesInput, SequenceNode.of(start), body);
    }

    private CommandNode command(Command command) {
        CommandNode node = switch (command) {
            case Command.Skip skip -> skip.span().length() == 0 ? new SkipNode() : statement(new SkipNode());
            case Command.Assign assign -> statement(assign(assign.target().text(), expression(assign.value())));
            case Command.Sequence sequence -> sequence(sequence.commands());
            case Command.If branch ->
                statement(new IfElseNode(
                        expression(branch.condition()), command(branch.thenBranch()), command(branch.elseBranch())));
            // The test is the statement, so that tools see every turn, even of an empty loop.
            case Command.While loop -> new WhileNode(statement(expression(loop.condition())), command(loop.body()));
            case Command.Assert check -> statement(new AssertNode(expression(check.condition())));
            case Command.Print print -> statement(print(print.variables()));
            case Command.Halt _ -> statement(new HaltNode());
        };
        return at(command.span(), node);
    }

    private static <T extends MiniNode> T statement(T node) {
        return MiniNode.statement(node, Locals.NAMED_SLOTS);
    }

    private CommandNode sequence(List<Command> commands) {
        List<CommandNode> nodes = new ArrayList<>();
        for (Command command : commands) {
            nodes.add(command(command));
        }
        return SequenceNode.of(nodes);
    }

    private CommandNode assign(String name, ExpressionNode value) {
        WriteLocalNode write = WriteLocalNode.create(slot(name), value);
        return orderSlot == NO_SLOT ? new AssignNode(write) : new FirstAssignmentNode(write, orderSlot);
    }

    private CommandNode print(List<Expr.Var> variables) {
        SequencedMap<String, ExpressionNode> reads = new LinkedHashMap<>();
        variables.forEach(variable -> reads.putIfAbsent(variable.name(), expression(variable)));
        return new PrintNode(reads);
    }

    private ExpressionNode expression(Expr expr) {
        Span span = expr.span();
        return switch (expr) {
            case Expr.Num number -> machineInteger(at(span, new LiteralNode(BigInt.narrow(number.value()))));
            case Expr.Bool bool -> at(span, new LiteralNode(bool.value()));
            case Expr.Var variable -> at(span, read(slot(variable.name())));
            case Expr.Rand rand -> machineInteger(at(span, new RandNode(rand)));
            case Expr.Unary unary -> {
                ExpressionNode node = Operators.unary(unary.operator(), expression(unary.operand()), span);
                yield unary.operator() == UnaryOperator.NEGATE ? machineInteger(node) : node;
            }
            case Expr.Binary binary -> {
                BinaryOperator operator = binary.operator();
                ExpressionNode node = Operators.binary(
                        operator, operand(operator, binary.left()), operand(operator, binary.right()), span);
                yield operator.isArithmetic() ? machineInteger(node) : node;
            }
        };
    }

    private ExpressionNode operand(BinaryOperator operator, Expr operand) {
        ExpressionNode node = expression(operand);
        return operator.isShortCircuit() ? Operators.booleanOperand(operator, node, operand.span()) : node;
    }

    private ExpressionNode read(int slot) {
        return options.propagatesUninitialized ? ReadLocalNode.createLenient(slot) : ReadLocalNode.create(slot);
    }

    private ExpressionNode machineInteger(ExpressionNode exact) {
        return switch (options.integers) {
            case UNBOUNDED -> exact;
            case WRAP32 -> at(exact.span(), Int32NodeGen.create(false, exact));
            case TRAP32 -> at(exact.span(), Int32NodeGen.create(true, exact));
        };
    }

    private int slot(String name) {
        return slots.computeIfAbsent(name, _ -> Slots.add(layout, name));
    }
}
