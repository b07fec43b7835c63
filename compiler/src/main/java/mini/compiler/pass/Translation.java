package mini.compiler.pass;

import static mini.compiler.risc.Convention.IN;
import static mini.compiler.risc.Convention.OUT;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import mini.compiler.graph.Block;
import mini.compiler.graph.Graph;
import mini.compiler.graph.ImpStatement;
import mini.compiler.risc.Instruction;
import mini.compiler.risc.Opcode;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;

/** From a MiniImp graph to a MiniRISC graph of the same shape, with a register for each variable and each result. */
public final class Translation {
    private final Map<String, String> registers = new LinkedHashMap<>();
    private List<Instruction> code = new ArrayList<>();
    private int lastRegister;

    private Translation() {}

    /** The graph has one input, one output and no division. */
    public static Stage of(Graph<ImpStatement> graph) {
        return new Translation().translate(graph);
    }

    private Stage translate(Graph<ImpStatement> graph) {
        registers.put(graph.inputs().getFirst(), IN);
        registers.put(graph.outputs().getFirst(), OUT);
        if (graph.inputs().equals(graph.outputs())) {
            Span start = graph.block(Graph.ENTRY).statements().getFirst().span();
            code.add(Instruction.of(Opcode.COPY, IN, OUT, start));
        }
        List<Block<Instruction>> blocks = new ArrayList<>();
        for (Block<ImpStatement> block : graph.blocks()) {
            block.statements().forEach(this::statement);
            blocks.add(block.with(code));
            code = new ArrayList<>();
        }
        Map<String, List<String>> places = new LinkedHashMap<>();
        registers.forEach((variable, register) -> places.put(register, List.of(variable)));
        return new Stage(Stage.Pass.TRANSLATION, new Graph<>(blocks, List.of(IN), List.of(OUT)), places);
    }

    private void statement(ImpStatement statement) {
        Cancellation.poll();
        switch (statement) {
            case ImpStatement.Skip skip -> code.add(Instruction.nop(skip.span()));
            case ImpStatement.Assign(String x, Expr a, Span span) -> compute(a, () -> register(x), span);
            case ImpStatement.Guard(Expr b, Span span) -> code.add(Instruction.guard(operand(b), span));
        }
    }

    /** A register that holds the value. */
    private String operand(Expr expr) {
        return expr instanceof Expr.Var variable ? register(variable.name()) : compute(expr, this::fresh, expr.span());
    }

    /**
     * Only the last instruction writes the target, so {@code x := 1 - x} still reads the old {@code x}. The target is
     * asked for late, so that registers are numbered in the order in which they appear.
     */
    private String compute(Expr expr, Supplier<String> target, Span span) {
        return switch (expr) {
            case Expr.Num _, Expr.Bool _ -> emit(Instruction.loadI(literal(expr).orElseThrow(), target.get(), span));
            case Expr.Var variable -> emit(Instruction.of(Opcode.COPY, register(variable.name()), target.get(), span));
            case Expr.Unary(var operator, Expr e, var _) ->
                switch (operator) {
                    case NOT -> not(operand(e), target, span);
                    case NEGATE ->
                        emit(Instruction.of(Opcode.MULT_I, operand(e), BigInteger.valueOf(-1), target.get(), span));
                    case PLUS, IS_ZERO -> throw new IllegalArgumentException("not MiniImp: " + operator);
                };
            case Expr.Binary binary -> binary(binary, target, span);
            case Expr.Rand _ -> throw new IllegalArgumentException("not MiniImp: rand");
        };
    }

    /** No operand can fail, so {@code &&} and {@code ||} may evaluate both. */
    private String binary(Expr.Binary expr, Supplier<String> target, Span span) {
        Expr left = expr.left();
        Expr right = expr.right();
        return switch (expr.operator()) {
            case ADD -> operation(Opcode.ADD, left, right, target, span);
            case SUBTRACT -> operation(Opcode.SUB, left, right, target, span);
            case MULTIPLY -> operation(Opcode.MULT, left, right, target, span);
            case AND, AND_THEN -> operation(Opcode.AND, left, right, target, span);
            case LESS -> operation(Opcode.LESS, left, right, target, span);
            case GREATER -> operation(Opcode.LESS, right, left, target, span);
            case LESS_EQUAL -> not(operation(Opcode.LESS, right, left, this::fresh, span), target, span);
            case GREATER_EQUAL -> not(operation(Opcode.LESS, left, right, this::fresh, span), target, span);
            case NOT_EQUAL -> differ(operand(left), operand(right), target, span);
            case EQUAL -> not(differ(operand(left), operand(right), this::fresh, span), target, span);
            case OR, OR_ELSE -> {
                String notLeft = not(operand(left), this::fresh, span);
                String notRight = not(operand(right), this::fresh, span);
                yield not(emit(Instruction.of(Opcode.AND, notLeft, notRight, fresh(), span)), target, span);
            }
            case DIVIDE, REMAINDER, IMPLIES -> throw new IllegalArgumentException("no code for " + expr.operator());
        };
    }

    /** An immediate is the right operand. A literal on the left becomes one only if the sides may change places. */
    private String operation(Opcode opcode, Expr left, Expr right, Supplier<String> target, Span span) {
        if (opcode.hasImmediateForm() && literal(right).isPresent()) {
            return emit(Instruction.of(
                    opcode.withImmediate(), operand(left), literal(right).get(), target.get(), span));
        } else if (opcode.isCommutative() && literal(left).isPresent()) {
            return operation(opcode, right, left, target, span);
        }
        return emit(Instruction.of(opcode, operand(left), operand(right), target.get(), span));
    }

    /** At most one of {@code a < b} and {@code b < a} holds, so their sum is 0 or 1. */
    private String differ(String a, String b, Supplier<String> target, Span span) {
        String below = emit(Instruction.of(Opcode.LESS, a, b, fresh(), span));
        String above = emit(Instruction.of(Opcode.LESS, b, a, fresh(), span));
        return emit(Instruction.of(Opcode.ADD, below, above, target.get(), span));
    }

    private String not(String a, Supplier<String> target, Span span) {
        return emit(Instruction.of(Opcode.NOT, a, target.get(), span));
    }

    private static Optional<BigInteger> literal(Expr expr) {
        return switch (expr) {
            case Expr.Num number -> Optional.of(number.value());
            case Expr.Bool truth -> Optional.of(Opcode.truth(truth.value()));
            default -> Optional.empty();
        };
    }

    /** Returns the register that it writes. */
    private String emit(Instruction instruction) {
        code.add(instruction);
        return instruction.writes().orElseThrow();
    }

    private String register(String variable) {
        return registers.computeIfAbsent(variable, _ -> fresh());
    }

    private String fresh() {
        return "r" + ++lastRegister;
    }
}
