package mini.core.session;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Function;
import mini.core.Host;
import mini.core.ParsedProgram;
import mini.core.Phrase;
import mini.core.Result;
import mini.core.RunOptions;
import mini.core.RuntimeValue;
import mini.core.Start;
import mini.core.program.Check;
import mini.core.run.Invocation;
import mini.core.run.Run;
import mini.semantics.bigstep.DerivationSearch;
import mini.semantics.bigstep.FunRules;
import mini.semantics.value.Environment;
import mini.semantics.value.Substitution;
import mini.semantics.value.Value;
import mini.syntax.parse.LetChain;
import mini.syntax.text.Cancellation;
import mini.syntax.tree.Program;
import mini.syntax.tree.Term;

/** Definitions persist as values, to run on, and as terms, for types, derivations and traces. The oldest is first. */
record FunScope(List<Definition> definitions) implements Scope {
    private static ParsedProgram programOf(Entry entry) {
        return (ParsedProgram) entry.phrase();
    }

    private static Term termOf(Entry entry) {
        return ((Program.Functional) programOf(entry).tree()).body();
    }

    @Override
    public Change enter(Entry entry, Host host) {
        return define(entry, definitionsIn(entry), Function.identity(), host);
    }

    /** A file without phrases has no other way to define than {@code let … in}. */
    @Override
    public Change load(Entry file, Optional<BigInteger> input, Host host) {
        List<LetChain.Link> phrases = definitionsIn(file);
        return define(
                file,
                phrases.isEmpty() ? LetChain.of(termOf(file)).links() : phrases,
                last -> input.map(number -> Invocation.applied(last, number)).orElse(last),
                host);
    }

    /** The outermost bindings, up to the last that has no {@code in} of its own. */
    private static List<LetChain.Link> definitionsIn(Entry entry) {
        List<LetChain.Link> links = LetChain.of(termOf(entry)).links();
        NavigableSet<Integer> phraseEnds =
                LetChain.phraseEnds(programOf(entry).parsed().tokens());
        int count = links.size();
        while (count > 0
                && !isLast(links.get(count - 1), entry)
                && !links.get(count - 1).isPhrase(phraseEnds)) {
            count--;
        }
        return links.subList(0, count);
    }

    private static boolean isLast(LetChain.Link link, Entry entry) {
        return link.endsProgram() || entry.log().wasAdded(link.body().span());
    }

    private Change define(Entry entry, List<LetChain.Link> links, Function<Term, Term> finish, Host host) {
        FunScope scope = new FunScope(new ArrayList<>(definitions));
        List<Shown> shown = new ArrayList<>();
        for (LetChain.Link link : links) {
            if (link.isNameless()) {
                shown.add(scope.evaluate(Shown.NO_NAME, link.value(), entry, host));
            } else {
                Term term = link.withBody(
                        new Term.Var(link.name().text(), link.name().span()));
                shown.add(scope.evaluate(link.name().text(), term, entry, host));
                scope.definitions.add(new Definition(link, scope.usedBy(term), shown.getLast()));
            }
        }
        if (links.isEmpty() || !isLast(links.getLast(), entry)) {
            shown.add(scope.evaluate(
                    Shown.NO_NAME,
                    finish.apply(
                            links.isEmpty() ? termOf(entry) : links.getLast().body()),
                    entry,
                    host));
        }
        return new Change(new FunScope(List.copyOf(scope.definitions)), shown);
    }

    private SequencedMap<String, Definition> visible() {
        SequencedMap<String, Definition> visible = new LinkedHashMap<>();
        definitions.forEach(definition -> visible.putLast(definition.shown.name(), definition));
        return visible;
    }

    private List<Definition> usedBy(Term term) {
        Set<String> free = new Substitution().free(term);
        return visible().values().stream()
                .filter(definition -> free.contains(definition.shown.name()))
                .toList();
    }

    /** The term inside the definitions that it needs, directly or not. */
    private Term closed(Term term) {
        Set<Definition> needed = new HashSet<>(usedBy(term));
        Term whole = term;
        for (Definition definition : definitions.reversed()) {
            if (needed.contains(definition)) {
                needed.addAll(definition.uses);
                whole = definition.binding.withBody(whole);
            }
        }
        return whole;
    }

    /** The term becomes a function of every visible name, so that an unbound one gets its suggestions. */
    private Shown evaluate(String name, Term term, Entry entry, Host host) {
        ParsedProgram program = programOf(entry);
        List<Shown> known = all();
        Term function = term;
        for (Shown definition : known.reversed()) {
            function = new Term.Fun(definition.name(), function);
        }
        RuntimeValue value = Run.evaluator(program.language(), RunOptions.DEFAULT, host)
                .evaluate(program.withTree(new Program.Functional(function)), Start.EMPTY, RunOptions.DEFAULT);
        for (Shown definition : known) {
            value = ((RuntimeValue.Function) value).apply(definition.value());
        }
        // A program need not be well typed to run.
        Optional<String> type = check(term, entry).answer(host).value().flatMap(found -> found);
        Cancellation.poll();
        return new Shown(name, type, value);
    }

    private Check check(Term term, Entry entry) {
        return new Check(programOf(entry).withTree(new Program.Functional(closed(term))), new LinkedHashMap<>());
    }

    @Override
    public Result<String> typeOf(Entry entry, Host host) {
        Result<Optional<String>> checked = check(termOf(entry), entry).attempt(host);
        return checked.orRefuse().map(Result::of).orElseGet(() -> Result.failed(checked.problems()));
    }

    @Override
    public ClosedPhrase close(Entry entry, Host host) {
        SequencedMap<String, Value> environment = new LinkedHashMap<>();
        for (Definition used : usedBy(termOf(entry))) {
            environment.put(
                    used.shown.name(),
                    used.shown.value().literal().orElseGet(() -> byRules(used, entry.phrase(), host)));
        }
        return new ClosedPhrase(entry.phrase(), Start.with(environment));
    }

    private Value byRules(Definition function, Phrase phrase, Host host) {
        DerivationSearch search = DerivationSearch.resultOnly(host.limits().runSteps())
                .nestingAtMost(host.limits().nestedPremises());
        FunRules rules = FunRules.of(phrase.language(), FunRules.Binding.usualFor(phrase.language()), search);
        return phrase.unlessStuck(() -> rules.run(closed(new Term.Var(function.shown.name())), Environment.EMPTY));
    }

    @Override
    public List<Shown> all() {
        return visible().values().stream().map(definition -> definition.shown).toList();
    }
}
