package mini.language.fun;

import static mini.language.nodes.MiniNode.at;
import static mini.language.nodes.MiniNode.functionBody;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mini.language.nodes.ExpressionNode;
import mini.language.nodes.LiteralNode;
import mini.language.nodes.MiniNode;
import mini.language.nodes.operators.Operators;
import mini.language.runtime.BigInt;
import mini.language.runtime.Sources;
import mini.syntax.text.Faults;
import mini.syntax.tree.BinaryOperator;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/**
 * Turns a term into nodes in A-normal form: a call is either in tail position or bound by an {@link AwaitNode}.
 * {@code x + f y} becomes {@code let t = f y in x + t}.
 */
final class FunTranslator {
    private static final int MAX_MERGED_PARAMETERS = 8;

    private final MiniFunLanguage language;
    private final Source source;
    private final Language spelling;
    private final Variables variables = new Variables();

    /** The names whose {@code let} definitions enclose the position, for the hint that suggests {@code letfun}. */
    private final Map<String, Integer> beingDefined = new HashMap<>();

    FunTranslator(MiniFunLanguage language, Source source, Language spelling) {
        this.language = language;
        this.source = source;
        this.spelling = spelling;
    }

    Closure translate(Term program, Map<String, Object> environment) {
        FunctionScope main = new FunctionScope(new FunctionCode(0));
        environment.forEach((name, value) -> variables.bind(name, main, main.newSlot(), value, null));
        define(main, "main", program, program.span());
        return new Closure(main.code);
    }

    private ExpressionNode function(Term.Fun function, String name, boolean recursive, Block block) {
        List<String> parameters = new ArrayList<>();
        Term body = function;
        while (body instanceof Term.Fun inner && parameters.size() < MAX_MERGED_PARAMETERS) {
            parameters.add(inner.parameter().text());
            body = inner.body();
        }
        FunctionScope scope = new FunctionScope(new FunctionCode(parameters.size()));
        Variable mark = variables.innermost();
        if (recursive) {
            variables.bind(name, scope, Variable.SELF, null, scope.code);
        }
        parameters.forEach(parameter -> variables.bind(parameter, scope, scope.newSlot(), null, null));
        define(scope, name, body, function.span());
        variables.restore(mark);
        return at(function.span(), scope.closureIn(block.function));
    }

    private void define(FunctionScope scope, String name, Term body, Span span) {
        ExpressionNode turn = tail(body, new Block(scope, source));
        ExpressionNode node = functionBody(at(body.span(), scope.loops() ? new TailLoopNode(turn) : turn));
        SourceSection section = Sources.section(source, span);
        scope.code.define(new FunctionRootNode(language, scope.layout(), name, section, scope.code.arity(), node));
        // Tools see a function once it has a call target, and must see it to put a breakpoint in it.
        scope.code.target();
    }

    private ExpressionNode statement(ExpressionNode node, Block block) {
        return MiniNode.statement(node, block.function.localsUpTo(variables.innermost()));
    }

    /** Translates a term whose value is the function's result, and ends the block with it. */
    private ExpressionNode tail(Term term, Block block) {
        Variable mark = variables.innermost();
        Term rest = bindDefinitions(term, block);
        ExpressionNode result = switch (rest) {
            case Term.Apply apply -> call(apply, true, block);
            case Term.If branch ->
                at(
                        branch.span(),
                        new ConditionalNode(
                                statement(value(branch.condition(), block), block),
                                tail(branch.thenBranch(), block.branch()),
                                tail(branch.elseBranch(), block.branch())));
            default -> {
                // The statement takes in the term's calls, so that a breakpoint on it comes before them.
                Block own = block.branch();
                yield statement(own.endWith(value(rest, own)), block);
            }
        };
        variables.restore(mark);
        return block.endWith(result);
    }

    /** Adds the term's calls and definitions to the block, and returns a node that does the rest without a call. */
    private ExpressionNode value(Term term, Block block) {
        return switch (term) {
            case Term.Num number -> at(term.span(), new LiteralNode(BigInt.narrow(number.value())));
            case Term.Bool bool -> at(term.span(), new LiteralNode(bool.value()));
            case Term.Var variable -> at(term.span(), read(variable, block));
            case Term.Unary unary -> Operators.unary(unary.operator(), value(unary.operand(), block), term.span());
            case Term.Binary binary ->
                binary.operator().isShortCircuit() ? shortCircuit(binary, block) : binary(binary, block);
            case Term.If branch -> conditional(branch, block);
            case Term.Fun function ->
                function(function, "fun " + function.parameter().text(), false, block);
            case Term.Apply apply -> block.await(call(apply, false, block));
            case Term.Let _, Term.LetFun _ -> {
                Variable mark = variables.innermost();
                ExpressionNode body = value(bindDefinitions(term, block), block);
                variables.restore(mark);
                yield body;
            }
        };
    }

    /** Binds a chain of definitions, in a loop because it may be very long, and returns the term after them. */
    private Term bindDefinitions(Term term, Block block) {
        while (true) {
            if (term instanceof Term.LetFun let) {
                bind(let.name(), function(let.function(), let.name().text(), true, block), block);
                term = let.body();
            } else if (term instanceof Term.Let let) {
                String name = let.name().text();
                beingDefined.merge(name, 1, Integer::sum);
                ExpressionNode value = let.value() instanceof Term.Fun function
                        ? function(function, name, false, block)
                        : value(let.value(), block);
                beingDefined.merge(name, -1, Integer::sum);
                bind(let.name(), let.value() instanceof Term.Apply ? value : statement(value, block), block);
                term = let.body();
            } else {
                return term;
            }
        }
    }

    private void bind(Name name, ExpressionNode value, Block block) {
        Object constant = value instanceof LiteralNode literal ? literal.value() : null;
        FunctionCode code = value instanceof MakeClosureNode make
                ? make.code()
                : constant instanceof Closure closure ? closure.code : null;
        variables.bind(name.text(), block.function, block.bind(value), constant, code);
    }

    private ExpressionNode read(Term.Var use, Block block) {
        Variable variable = variables.find(use.name());
        if (variable != null) {
            return block.function.read(variable);
        } else if (beingDefined.getOrDefault(use.name(), 0) > 0) {
            return new UnboundNode(() -> Faults.notRecursive(use.name(), use.span(), spelling));
        }
        Variable scope = variables.innermost();
        return new UnboundNode(() -> Faults.unboundName(use.name(), use.span(), Variable.names(scope)));
    }

    private ExpressionNode binary(Term.Binary binary, Block block) {
        ExpressionNode left = value(binary.left(), block);
        int position = block.size();
        ExpressionNode right = value(binary.right(), block);
        return Operators.binary(binary.operator(), block.runBefore(position, left), right, binary.span());
    }

    private ExpressionNode shortCircuit(Term.Binary binary, Block block) {
        BinaryOperator operator = binary.operator();
        ExpressionNode left = Operators.booleanOperand(
                operator, value(binary.left(), block), binary.left().span());
        Block branch = block.branch();
        ExpressionNode right = Operators.booleanOperand(
                operator, value(binary.right(), branch), binary.right().span());
        ExpressionNode node = Operators.binary(operator, left, branch.endWith(right), binary.span());
        return branch.awaits() ? block.await(node) : node;
    }

    private ExpressionNode conditional(Term.If branch, Block block) {
        ExpressionNode condition = value(branch.condition(), block);
        Block thenBlock = block.branch();
        Block elseBlock = block.branch();
        ExpressionNode thenBranch = thenBlock.endWith(value(branch.thenBranch(), thenBlock));
        ExpressionNode elseBranch = elseBlock.endWith(value(branch.elseBranch(), elseBlock));
        ExpressionNode node = at(branch.span(), new ConditionalNode(condition, thenBranch, elseBranch));
        return thenBlock.awaits() || elseBlock.awaits() ? block.await(node) : node;
    }

    /**
     * Returns the node for the outermost application. Passing several arguments at once keeps the order of evaluation,
     * because applying a merged function to fewer than it takes can neither fail nor diverge.
     */
    private ExpressionNode call(Term.Apply apply, boolean isTail, Block block) {
        ArrayDeque<Term> operands = new ArrayDeque<>();
        Term head = apply;
        while (head instanceof Term.Apply inner && operands.size() < MAX_MERGED_PARAMETERS) {
            operands.push(inner.argument());
            head = inner.function();
        }
        Variable callee = head instanceof Term.Var name ? variables.find(name.name()) : null;
        ExpressionNode node;
        if (callee == null || callee.code == null || callee.code.arity() != operands.size()) {
            List<ExpressionNode> parts = inOrder(List.of(apply.function(), apply.argument()), block);
            node = ApplyNodeGen.create(block.stackCost(), isTail, parts.getFirst(), parts.getLast());
        } else if (isTail && block.function.isSelf(callee)) {
            node = block.function.selfTailCall(inOrder(List.copyOf(operands), block));
        } else {
            node = new KnownCallNode(
                    callee.code,
                    block.function.read(callee),
                    inOrder(List.copyOf(operands), block),
                    block.stackCost(),
                    isTail);
        }
        return statement(at(apply.span(), node), block);
    }

    private List<ExpressionNode> inOrder(List<Term> terms, Block block) {
        ExpressionNode[] nodes = new ExpressionNode[terms.size()];
        int[] positions = new int[terms.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = value(terms.get(i), block);
            positions[i] = block.size();
        }
        for (int i = nodes.length - 1; i >= 0; i--) {
            nodes[i] = block.runBefore(positions[i], nodes[i]);
        }
        return List.of(nodes);
    }
}
