package mini.language.fun.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.language.fun.code.BasicBlock;
import mini.language.fun.code.Exit;
import mini.language.fun.code.FunctionCode;
import mini.language.fun.code.Operand;
import mini.language.fun.code.Step;
import mini.language.fun.code.Variable;
import mini.language.runtime.BigInt;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** Turns a term into functions of basic blocks. {@code x + f y} becomes the call {@code t = f y}, then {@code x + t}. */
public final class FunTranslator {
    private final Language spelling;
    private final Variables variables = new Variables();
    private final List<FunctionCode> functions = new ArrayList<>();
    private final CallTranslator calls = new CallTranslator(this::value);

    /** The names whose {@code let} definitions enclose the position, for the hint that suggests {@code letfun}. */
    private final Map<String, Integer> beingDefined = new HashMap<>();

    private FunTranslator(Language spelling) {
        this.spelling = spelling;
    }

    /** All functions of the program. The first is the program itself, which has no parameters. */
    public static List<FunctionCode> translate(Term program, Map<String, Object> environment, Language spelling) {
        FunTranslator translator = new FunTranslator(spelling);
        FunctionBuilder main = translator.begin("main", program.span(), List.of(), false);
        environment.forEach(
                (name, value) -> translator.variables.bind(name, main.code, main.reuse(main.top()), value, null));
        translator.tail(program, main);
        main.finish();
        Set<Variable> used = new HashSet<>();
        for (FunctionCode function : translator.functions) {
            used.addAll(function.captured());
            function.dropConstants();
        }
        for (BasicBlock block : main.code.blocks()) {
            block.steps()
                    .removeIf(step -> step instanceof Step.Publish(Variable global)
                            && (global.isConstant() || !used.contains(global)));
        }
        return translator.functions;
    }

    private FunctionBuilder begin(String name, Span span, List<String> parameters, boolean recursive) {
        FunctionCode code = new FunctionCode(functions.size(), name, span, parameters, recursive);
        functions.add(code);
        return new FunctionBuilder(code, variables);
    }

    private Operand function(Term.Fun function, String name, boolean recursive, FunctionBuilder enclosing) {
        List<String> parameters = new ArrayList<>();
        Term body = function;
        while (body instanceof Term.Fun inner && parameters.size() < FunctionCode.MAX_ARITY) {
            parameters.add(inner.parameter().text());
            body = inner.body();
        }
        FunctionBuilder out = begin(name, function.span(), parameters, recursive);
        Variable scope = variables.innermost();
        if (recursive) {
            variables.bind(name, out.code, FunctionCode.SELF, null, out.code);
        }
        for (String parameter : parameters) {
            variables.bind(parameter, out.code, out.reuse(out.top()), null, null);
        }
        tail(body, out);
        variables.restore(scope);
        for (Variable free : out.finish().captured()) {
            enclosing.use(free);
        }
        return new Operand.Lambda(out.code, function.span());
    }

    /** Translates a term whose value is the function's result. */
    private void tail(Term term, FunctionBuilder out) {
        Variable scope = variables.innermost();
        int mark = out.top();
        Term rest = bindDefinitions(term, out);
        if (rest instanceof Term.If conditional) {
            Exit.Branch branch = branch(conditional.condition(), true, out);
            out.start(branch.whenTrue());
            tail(conditional.thenBranch(), out);
            out.start(branch.whenFalse());
            tail(conditional.elseBranch(), out);
        } else if (rest instanceof Term.Apply apply) {
            out.end(new Exit.Return(calls.translate(apply, true, out), out.place(apply.span(), false)));
        } else {
            // The statement takes in the term's calls, so that a breakpoint on it comes before them.
            BasicBlock start = out.current();
            int position = start.steps().size();
            Operand result = value(rest, out);
            boolean hasSteps = out.current() != start || start.steps().size() > position;
            if (hasSteps) {
                start.steps().add(position, new Step.Mark(out.place(rest.span(), true)));
            }
            out.end(new Exit.Return(result, out.place(rest.span(), !hasSteps)));
        }
        out.release(mark);
        variables.restore(scope);
    }

    /** Adds the term's calls, conditionals and definitions to the function, and returns what is left of it. */
    private Operand value(Term term, FunctionBuilder out) {
        out.countTerm();
        return switch (term) {
            case Term.Num number -> new Operand.Constant(BigInt.narrow(number.value()), term.span());
            case Term.Bool bool -> new Operand.Constant(bool.value(), term.span());
            case Term.Var variable -> read(variable, out);
            case Term.Unary unary -> new Operand.Unary(unary.operator(), value(unary.operand(), out), term.span());
            case Term.Binary binary ->
                binary.operator().isShortCircuit() ? shortCircuit(binary, out) : binary(binary, out);
            case Term.If conditional -> conditional(conditional, out);
            case Term.Fun function ->
                function(function, "fun " + function.parameter().text(), false, out);
            case Term.Apply apply -> calls.translate(apply, false, out);
            case Term.Let _, Term.LetFun _ -> {
                Variable scope = variables.innermost();
                Operand body = value(bindDefinitions(term, out), out);
                variables.restore(scope);
                yield body;
            }
        };
    }

    /** Binds a chain of definitions, in a loop because it may be very long, and returns the term after them. */
    private Term bindDefinitions(Term term, FunctionBuilder out) {
        while (true) {
            int mark = out.top();
            if (term instanceof Term.LetFun let) {
                bind(let.name(), mark, function(let.function(), let.name().text(), true, out), false, out);
                term = let.body();
            } else if (term instanceof Term.Let let) {
                String name = let.name().text();
                beingDefined.merge(name, 1, Integer::sum);
                Operand value = let.value() instanceof Term.Fun function
                        ? function(function, name, false, out)
                        : value(let.value(), out);
                beingDefined.merge(name, -1, Integer::sum);
                bind(let.name(), mark, value, !(let.value() instanceof Term.Apply), out);
                term = let.body();
            } else {
                return term;
            }
        }
    }

    private void bind(Name name, int mark, Operand value, boolean isStatement, FunctionBuilder out) {
        Object literal = switch (value) {
            case Operand.Constant constant -> constant.value();
            case Operand.Read read -> read.variable().literal;
            default -> null;
        };
        out.assign(mark, value, isStatement);
        Variable variable = variables.bind(name.text(), out.code, mark, literal, value.knownFunction());
        if (variable.isGlobal()) {
            out.current().steps().add(new Step.Publish(variable));
        }
    }

    private Operand read(Term.Var use, FunctionBuilder out) {
        Variable variable = variables.find(use.name());
        if (variable != null) {
            out.use(variable);
            return new Operand.Read(variable, use.span());
        } else if (beingDefined.getOrDefault(use.name(), 0) > 0) {
            return new Operand.Unbound(() -> Faults.notRecursive(use.name(), use.span(), spelling), use.span());
        }
        Variable scope = variables.innermost();
        return new Operand.Unbound(() -> Faults.unboundName(use.name(), use.span(), Variable.names(scope)), use.span());
    }

    private Operand binary(Term.Binary binary, FunctionBuilder out) {
        int mark = out.top();
        Operand left = value(binary.left(), out);
        if (!Terms.isSimple(binary.right())) {
            left = out.settle(mark, left);
        }
        return new Operand.Binary(binary.operator(), left, value(binary.right(), out), binary.span());
    }

    private Operand shortCircuit(Term.Binary binary, FunctionBuilder out) {
        BinaryOperator operator = binary.operator();
        int mark = out.top();
        Operand left = checked(operator, binary.left(), out);
        if (Terms.isSimple(binary.right())) {
            return new Operand.Binary(operator, left, checked(operator, binary.right(), out), binary.span());
        }
        Exit.Branch branch = branch(left, mark, false, out);
        boolean trueDecides = operator == BinaryOperator.OR_ELSE;
        BasicBlock join = new BasicBlock();
        out.start(trueDecides ? branch.whenTrue() : branch.whenFalse());
        joinWith(new Operand.Constant(operator != BinaryOperator.AND_THEN, binary.span()), mark, join, out);
        out.start(trueDecides ? branch.whenFalse() : branch.whenTrue());
        joinWith(checked(operator, binary.right(), out), mark, join, out);
        out.start(join);
        return new Operand.Temporary(out.reuse(mark), binary.span());
    }

    private Operand checked(BinaryOperator operator, Term operand, FunctionBuilder out) {
        return new Operand.Checked(operator, value(operand, out), operand.span());
    }

    private Operand conditional(Term.If conditional, FunctionBuilder out) {
        int mark = out.top();
        Exit.Branch branch = branch(conditional.condition(), false, out);
        BasicBlock join = new BasicBlock();
        out.start(branch.whenTrue());
        joinWith(value(conditional.thenBranch(), out), mark, join, out);
        out.start(branch.whenFalse());
        joinWith(value(conditional.elseBranch(), out), mark, join, out);
        out.start(join);
        return new Operand.Temporary(out.reuse(mark), conditional.span());
    }

    private Exit.Branch branch(Term condition, boolean isStatement, FunctionBuilder out) {
        int mark = out.top();
        return branch(value(condition, out), mark, isStatement, out);
    }

    private static Exit.Branch branch(Operand condition, int mark, boolean isStatement, FunctionBuilder out) {
        Exit.Branch branch = new Exit.Branch(
                condition, out.place(condition.span(), isStatement), new BasicBlock(), new BasicBlock());
        out.end(branch);
        out.release(mark);
        return branch;
    }

    private static void joinWith(Operand value, int slot, BasicBlock join, FunctionBuilder out) {
        out.assign(slot, value, false);
        out.end(new Exit.Jump(join));
        out.release(slot);
    }
}
