package mini.launcher.repl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import mini.launcher.engine.TruffleEvaluator;
import mini.launcher.io.Failure;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.check.Typing;
import mini.semantics.smallstep.TermSteps;
import mini.semantics.value.Environment;
import mini.semantics.value.Stuck;
import mini.semantics.value.Substitution;
import mini.semantics.value.Value;
import mini.syntax.parse.Parsed;
import mini.syntax.parse.Parser;
import mini.syntax.print.OneLine;
import mini.syntax.print.Style;
import mini.syntax.text.SourceText;
import mini.syntax.tree.Language;
import mini.syntax.tree.Name;
import mini.syntax.tree.Program;
import mini.syntax.tree.Span;
import mini.syntax.tree.Term;

/** Definitions persist as values on the engine, and as terms for types, derivations and traces. */
final class FunSession implements Session {
    /** Makes a program of a definition that has no {@code in}. */
    private static final String COMPLETION = "\nin 0";

    private final Language language;
    private final Workbench bench;
    private final List<Definition> all = new ArrayList<>();
    private final SequencedMap<String, Definition> visible = new LinkedHashMap<>();

    FunSession(Language language, Workbench bench) {
        this.language = language;
        this.bench = bench;
    }

    private Parsed<Program> parse(SourceText text) {
        return Parser.parse(text, language);
    }

    private boolean parses(String text) {
        return parse(new SourceText("", text)).tree().isPresent();
    }

    private String completed(String entry) {
        String text = language == Language.MICROCAML ? entry : entry.replaceFirst(";;\\s*$", "");
        return !parses(text) && parses(text + COMPLETION)
                ? text + " ".repeat(entry.length() - text.length()) + COMPLETION
                : text;
    }

    private Term term(SourceText entry, String text) {
        return ((Program.Functional) bench.parse(entry, text, this::parse)).body();
    }

    private Term expression(SourceText entry) {
        return term(entry, entry.text());
    }

    @Override
    public boolean needsMore(String entry) {
        return parse(new SourceText("", completed(entry))).needsMore();
    }

    @Override
    public void enter(SourceText entry) {
        String text = completed(entry.text());
        Term term = term(entry, text);
        Term last = term;
        boolean defines = text.contains(";;");
        for (; last instanceof Term.Let || last instanceof Term.LetFun; last = bodyOf(last)) {
            defines |= isOnlyDefinition(last);
        }
        if (defines) {
            defineAll(term).ifPresent(this::show);
        } else {
            show(term);
        }
    }

    @Override
    public void load(SourceText file, Optional<BigInteger> input) {
        defineAll(expression(file))
                .ifPresent(last ->
                        show(input.<Term>map(n -> new Term.Apply(last, new Term.Num(n, last.span()), last.span()))
                                .orElse(last)));
    }

    private static Term bodyOf(Term binding) {
        return binding instanceof Term.Let let ? let.body() : ((Term.LetFun) binding).body();
    }

    private boolean isOnlyDefinition(Term binding) {
        Span body = bodyOf(binding).span();
        return bench.wasAdded(body) || body.equals(Definition.nameOf(binding).span());
    }

    /** Makes the outermost bindings definitions, and returns what follows them. */
    private Optional<Term> defineAll(Term term) {
        Term rest = term;
        for (; rest instanceof Term.Let || rest instanceof Term.LetFun; rest = bodyOf(rest)) {
            Name name = Definition.nameOf(rest);
            if (rest instanceof Term.Let phrase && name.span().length() == 0) {
                show(phrase.value());
            } else {
                Definition definition =
                        evaluate(name.text(), rest, Definition.withBody(rest, new Term.Var(name.text(), name.span())));
                all.add(definition);
                visible.putLast(definition.name(), definition);
                bench.streams.println(definition.line());
            }
            if (isOnlyDefinition(rest)) {
                return Optional.empty();
            }
        }
        return Optional.of(rest);
    }

    private void show(Term term) {
        bench.streams.println(evaluate("-", term, term).line());
    }

    private List<Definition> usedBy(Term term) {
        Set<String> free = new Substitution().free(term);
        return visible.values().stream()
                .filter(definition -> free.contains(definition.name()))
                .toList();
    }

    private Term closed(Term term) {
        return Definition.inside(term, usedBy(term), all);
    }

    private Definition evaluate(String label, Term binding, Term term) {
        var value = Optional.of(term).filter(_ -> language != Language.LAMBDA).map(this::onEngine);
        String shown = value.map(TruffleEvaluator::show)
                .orElseGet(() ->
                        OneLine.of(new Substitution().term(byRules(closed(term)), Span.NONE), Style.of(language)));
        if (Thread.currentThread().isInterrupted()) {
            throw Failure.limit("interrupted");
        }
        return new Definition(
                binding,
                usedBy(term),
                value,
                label + typeIfAny(term).map(type -> " : " + type).orElse("") + " = " + shown);
    }

    /** The term becomes a function of every visible name, so that an unbound one gets its suggestions. */
    private org.graalvm.polyglot.Value onEngine(Term term) {
        Term function = term;
        for (Definition definition : visible.sequencedValues().reversed()) {
            function = new Term.Fun(definition.name(), function);
        }
        return bench.run(new Program.Functional(function), language, List.of(), result -> {
            for (Definition definition : visible.values()) {
                result = result.execute(definition.value().orElseThrow());
            }
            return result;
        });
    }

    private FunRules rules(DerivationSearch search) {
        return FunRules.of(language, FunRules.Binding.usualFor(language), search);
    }

    private Value byRules(Term term) {
        return rules(DerivationSearch.resultOnly(Long.MAX_VALUE)).run(term, Environment.EMPTY);
    }

    private Environment environmentFor(Term term) {
        Environment environment = Environment.EMPTY;
        for (Definition used : usedBy(term)) {
            Optional<Value> known = used.value()
                    .filter(value -> !value.canExecute())
                    .map(value ->
                            value.isNumber() ? new Value.Int(value.asBigInteger()) : new Value.Bool(value.asBoolean()));
            environment =
                    environment.with(used.name(), known.orElseGet(() -> byRules(closed(new Term.Var(used.name())))));
        }
        return environment;
    }

    private Typing typing(Term term) {
        return new Typing(closed(term), new LinkedHashMap<>(), language);
    }

    /** A program need not be well typed to run. */
    private Optional<String> typeIfAny(Term term) {
        try {
            return typing(term).type();
        } catch (Stuck _) {
            return Optional.empty();
        }
    }

    @Override
    public void type(SourceText entry) {
        Typing typing = typing(expression(entry));
        bench.streams.println(typing.type().orElseThrow(() -> bench.failure(typing.errors())));
    }

    @Override
    public void derive(SourceText entry) {
        Term term = expression(entry);
        Environment environment = environmentFor(term);
        bench.derive(language, search -> rules(search).run(term, environment));
    }

    @Override
    public void trace(SourceText entry) {
        Term term = expression(entry);
        bench.tracer(language).trace(new TermSteps(language, term, environmentFor(term)));
    }

    @Override
    public void showAll() {
        visible.values().forEach(definition -> bench.streams.println(definition.line()));
    }

    @Override
    public Collection<String> names() {
        return visible.keySet();
    }
}
