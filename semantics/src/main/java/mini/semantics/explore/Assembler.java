package mini.semantics.explore;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedMap;
import java.util.SequencedSet;
import mini.semantics.explore.Instruction.Code;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;
import mini.syntax.tree.Span;
import org.jspecify.annotations.Nullable;

/** Turns a Curly program into instructions. */
final class Assembler {
    final List<Instruction> instructions = new ArrayList<>();
    final SequencedMap<String, Integer> variables = new LinkedHashMap<>();

    /** The names that each {@code print} shows, in source order. */
    final List<List<String>> prints = new ArrayList<>();

    int maxHeight;
    int maxHeightAtRand;

    Assembler(Command program, Collection<String> initial) {
        initial.forEach(this::variable);
        command(program);
        emit(Code.END, 0, null, program.span());
    }

    private void command(Command command) {
        switch (command) {
            case Command.Skip _ -> {}
            case Command.Sequence block -> block.commands().forEach(this::command);
            case Command.Halt halt -> emit(Code.HALT, 0, null, halt.span());
            case Command.Assign assign -> {
                expression(assign.value(), 0);
                emit(Code.STORE, variable(assign.target().text()), null, assign.span());
            }
            case Command.Assert check -> {
                expression(check.condition(), 0);
                emit(Code.ASSERT, 0, check.condition(), check.span());
            }
            case Command.If branch -> {
                int toElse = test(branch.condition());
                command(branch.thenBranch());
                int toEnd = emit(Code.JUMP, 0, null, branch.span());
                landHere(toElse);
                command(branch.elseBranch());
                landHere(toEnd);
            }
            case Command.While loop -> {
                int head = emit(Code.LOOP_HEAD, 0, null, loop.span());
                int toEnd = test(loop.condition());
                command(loop.body());
                emit(Code.JUMP, head, null, loop.span());
                landHere(toEnd);
            }
            case Command.Print print -> {
                SequencedSet<String> names = new LinkedHashSet<>();
                for (Expr.Var variable : print.variables()) {
                    if (names.add(variable.name())) {
                        expression(variable, names.size() - 1);
                    }
                }
                emit(Code.PRINT, prints.size(), null, print.span());
                prints.add(List.copyOf(names));
            }
        }
    }

    private int test(Expr condition) {
        expression(condition, 0);
        return emit(Code.JUMP_IF_FALSE, 0, null, condition.span());
    }

    /** {@code height} values are on the stack already. */
    private void expression(Expr expr, int height) {
        maxHeight = Math.max(maxHeight, height + 1);
        switch (expr) {
            case Expr.Num _, Expr.Bool _ -> emit(Code.CONSTANT, 0, expr, expr.span());
            case Expr.Var variable -> emit(Code.LOAD, variable(variable.name()), expr, expr.span());
            case Expr.Rand _ -> {
                maxHeightAtRand = Math.max(maxHeightAtRand, height);
                emit(Code.RAND, height, expr, expr.span());
            }
            case Expr.Unary unary -> {
                expression(unary.operand(), height);
                emit(Code.UNARY, 0, expr, expr.span());
            }
            case Expr.Binary binary
            when binary.operator().isShortCircuit() -> {
                expression(binary.left(), height);
                int toEnd = emit(Code.SHORT_CIRCUIT, 0, expr, binary.left().span());
                expression(binary.right(), height);
                emit(Code.CHECK_RIGHT_OPERAND, 0, expr, binary.right().span());
                landHere(toEnd);
            }
            case Expr.Binary binary -> {
                expression(binary.left(), height);
                expression(binary.right(), height + 1);
                emit(Code.BINARY, 0, expr, expr.span());
            }
        }
    }

    private int emit(Code code, int number, @Nullable Expr expr, Span span) {
        instructions.add(new Instruction(code, number, expr, span));
        return instructions.size() - 1;
    }

    private void landHere(int jump) {
        Instruction old = instructions.get(jump);
        instructions.set(jump, new Instruction(old.code(), instructions.size(), old.expr(), old.span()));
    }

    private int variable(String name) {
        return variables.computeIfAbsent(name, _ -> variables.size());
    }
}
