package mini.conform.compiler;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.syntax.parse.Trees;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Command;
import mini.syntax.tree.Expr;

/** A plain compiler for four registers that shares nothing with ours, with the faults that students' compilers have. */
final class FaultyCompiler implements CompilerUnderTest {
    /** Each with the kind and the cause of the finding that it should give. */
    enum Fault {
        IMMEDIATE("wrong-result constant-on-the-left"),
        DEAD_STORE("wrong-result dead-store"),
        ALIAS("wrong-result changed-copy"),
        SWAPPED_STORE("swapped-store"),
        LOOP_LABEL("missing-label loop"),
        LOST_PATH("wrong-result two-ifs"),
        FOLDING("wrong-result constant-operation"),
        EARLY_WRITE("wrong-result own-operand"),
        FIFTH_REGISTER("too-many-registers");

        final String finding;

        Fault(String finding) {
            this.finding = finding;
        }
    }

    private final Set<Fault> faults;
    private final StringBuilder code = new StringBuilder();

    /** A register's name, or an address. */
    private final Map<String, String> places = new HashMap<>();

    private int counter;

    FaultyCompiler(Set<Fault> faults) {
        this.faults = faults;
    }

    @Override
    public boolean writesCode() {
        return true;
    }

    @Override
    public Output compile(String program, int registers, BigInteger input) {
        return new Code(
                new FaultyCompiler(faults).program(TestProgram.parse(program).body()));
    }

    private String program(Command body) {
        code.append("main:\n");
        places.putAll(Map.of("x", "in", "y", "out"));
        List<String> read = Trees.commands(body).stream()
                .flatMap(command -> Trees.ownExpressions(command).stream())
                .flatMap(expr -> Trees.variables(expr).stream())
                .toList();
        for (String name : Trees.variables(body)) {
            places.putIfAbsent(name, faults.contains(Fault.DEAD_STORE) && !read.contains(name) ? "x" : fresh());
        }
        if (places.size() > 2 && read.stream().filter("x"::equals).count() > 2) {
            places.put("x", fresh());
            emit("loadI " + places.get("x") + " => ra");
            emit(faults.contains(Fault.SWAPPED_STORE) ? "store ra => in" : "store in => ra");
        }
        places.replaceAll((_, place) -> places.getOrDefault(place, place));
        command(body);
        return code.toString();
    }

    private void command(Command command) {
        switch (command) {
            case Command.Assign(var c, Expr.Var v, var _)
            when faults.contains(Fault.ALIAS) && c.text().equals("c") -> places.put("c", places.get(v.name()));
            case Command.Assign assign -> {
                if (faults.contains(Fault.EARLY_WRITE)
                        && assign.value() instanceof Expr.Binary(var _, Expr left, Expr.Var right, var _)
                        && right.name().equals(assign.target().text())) {
                    expression(left);
                    save(places.get(right.name()));
                }
                expression(assign.value());
                save(places.get(assign.target().text()));
            }
            case Command.Sequence(List<Command> parts, var _)
            when faults.contains(Fault.LOST_PATH)
                    && parts.size() > 1
                    && parts.get(0) instanceof Command.If first
                    && parts.get(1) instanceof Command.If second ->
                command(new Command.Sequence(
                        new Command.If(
                                first.condition(),
                                first.thenBranch(),
                                new Command.Sequence(first.elseBranch(), second)),
                        new Command.Sequence(parts.subList(2, parts.size()), command.span())));
            case Command.Sequence(List<Command> parts, var span) -> {
                if (!parts.isEmpty()) {
                    command(parts.getFirst());
                    command(new Command.Sequence(parts.subList(1, parts.size()), span));
                }
            }
            case Command.If branch -> {
                String n = fresh();
                expression(branch.condition());
                emit("cjump rb then" + n + " else" + n + "\nthen" + n + ":");
                command(branch.thenBranch());
                emit("jump end" + n + "\nelse" + n + ":");
                command(branch.elseBranch());
                emit("jump end" + n + "\nend" + n + ":");
            }
            case Command.While loop -> {
                String n = fresh();
                emit(faults.contains(Fault.LOOP_LABEL) ? "nop" : "jump test" + n + "\ntest" + n + ":");
                expression(loop.condition());
                emit("cjump rb body" + n + " end" + n + "\nbody" + n + ":");
                command(loop.body());
                emit("jump test" + n + "\nend" + n + ":");
            }
            default -> emit("nop");
        }
    }

    /** Leaves the value in {@code rb}. */
    private void expression(Expr expr) {
        switch (expr) {
            case Expr.Num number -> emit("loadI " + number.value() + " => rb");
            case Expr.Bool truth -> emit("loadI " + (truth.value() ? 1 : 0) + " => rb");
            case Expr.Var variable -> fetch(places.get(variable.name()), "rb");
            case Expr.Unary not -> {
                expression(not.operand());
                emit(
                        faults.contains(Fault.FIFTH_REGISTER)
                                ? "not rb => rc\ncopy rb => ra\ncopy rc => rb"
                                : "not rb => rb");
            }
            case Expr.Binary(var operator, Expr.Num a, Expr.Num b, var _)
            when faults.contains(Fault.FOLDING) && operator == BinaryOperator.MULTIPLY ->
                emit("loadI " + a.value().add(b.value()) + " => rb");
            case Expr.Binary(var operator, Expr.Num k, Expr right, var _)
            when faults.contains(Fault.IMMEDIATE) && operator == BinaryOperator.SUBTRACT -> {
                expression(right);
                emit("subI rb " + k.value() + " => rb");
            }
            case Expr.Binary binary -> {
                String left = fresh();
                expression(binary.left());
                save(left);
                expression(binary.right());
                fetch(left, "ra");
                Map<String, String> mnemonics = Map.of("+", "add", "-", "sub", "*", "mult", "<", "less", "and", "and");
                emit(mnemonics.get(binary.operator().symbol()) + " ra rb => rb");
            }
            case Expr.Rand _ -> throw new IllegalArgumentException("not MiniImp");
        }
    }

    private void fetch(String place, String register) {
        emit(
                isAddress(place)
                        ? "loadI " + place + " => " + register + "\nload " + register + " => " + register
                        : "copy " + place + " => " + register);
    }

    private void save(String place) {
        emit(isAddress(place) ? "loadI " + place + " => ra\nstore rb => ra" : "copy rb => " + place);
    }

    private static boolean isAddress(String place) {
        return Character.isDigit(place.charAt(0));
    }

    private String fresh() {
        return String.valueOf(1000 + counter++);
    }

    private void emit(String line) {
        code.append(line).append('\n');
    }
}
