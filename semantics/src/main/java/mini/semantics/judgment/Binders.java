package mini.semantics.judgment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mini.syntax.text.Cancellation;

/** Free variables, substitution and renaming, for ground terms. One instance remembers the terms that it has met. */
public final class Binders {
    private final IdentityHashMap<Node, Set<String>> freeVariables = new IdentityHashMap<>();

    private static boolean binds(Node node) {
        return node.is(Form.FUN) || node.is(Form.LET) || node.is(Form.LETFUN);
    }

    /** Of a node that binds its first part, the first part in which that name is bound. */
    private static int scopeStart(Node node) {
        return binds(node) ? 2 : node.parts().size();
    }

    private static String bound(Node binder) {
        return ((Phrase.Name) binder.part(0)).text();
    }

    public Set<String> free(Phrase term) {
        if (!(term instanceof Node node)) {
            return term instanceof Phrase.Name(String name) ? Set.of(name) : Set.of();
        }
        Set<String> free = freeVariables.get(node);
        if (free == null) {
            free = freeInScope(node);
            if (binds(node)) {
                free.remove(bound(node));
            }
            for (int i = binds(node) ? 1 : 0; i < scopeStart(node); i++) {
                free.addAll(free(node.part(i)));
            }
            freeVariables.put(node, free);
        }
        return free;
    }

    private Set<String> freeInScope(Node node) {
        Set<String> free = new HashSet<>();
        for (int i = scopeStart(node); i < node.parts().size(); i++) {
            free.addAll(free(node.part(i)));
        }
        return free;
    }

    /** Puts in all the values at once. A binder that would capture a variable gets a prime. */
    public Phrase substitute(Phrase term, Map<String, Phrase> values) {
        if (!(term instanceof Node node)) {
            return term instanceof Phrase.Name(String name) ? values.getOrDefault(name, term) : term;
        }
        Cancellation.poll();
        Map<String, Phrase> outer = new HashMap<>(values);
        outer.keySet().retainAll(free(node));
        if (outer.isEmpty()) {
            return node;
        } else if (!binds(node)) {
            return node.map(part -> substitute(part, outer));
        }
        Set<String> inScope = freeInScope(node);
        Map<String, Phrase> inner = new HashMap<>(outer);
        inner.remove(bound(node));
        inner.keySet().retainAll(inScope);
        Set<String> incoming = new HashSet<>();
        inner.values().forEach(value -> incoming.addAll(free(value)));
        String name = bound(node);
        if (incoming.contains(name)) {
            while (incoming.contains(name) || inScope.contains(name)) {
                name += "'";
            }
            inner.put(bound(node), new Phrase.Name(name));
        }
        List<Phrase> parts = new ArrayList<>(List.of(new Phrase.Name(name)));
        for (int i = 1; i < node.parts().size(); i++) {
            parts.add(substitute(node.part(i), i < scopeStart(node) ? outer : inner));
        }
        return new Node(node.form(), parts);
    }

    /** Whether the terms differ at most in the names of their bound variables. */
    public static boolean alike(Phrase a, Phrase b) {
        return a.equals(b) || alike(a, b, new ArrayList<>(), new ArrayList<>());
    }

    private static boolean alike(Phrase a, Phrase b, List<Phrase> boundInA, List<Phrase> boundInB) {
        if (!(a instanceof Node left && b instanceof Node right)) {
            int place = boundInA.lastIndexOf(a);
            return place == boundInB.lastIndexOf(b) && (place >= 0 || a.equals(b));
        } else if (left.form() != right.form()) {
            return false;
        }
        Cancellation.poll();
        for (int i = binds(left) ? 1 : 0; i < left.parts().size(); i++) {
            if (i == scopeStart(left)) {
                boundInA.add(left.part(0));
                boundInB.add(right.part(0));
            }
            if (!alike(left.part(i), right.part(i), boundInA, boundInB)) {
                return false;
            }
        }
        if (binds(left)) {
            boundInA.removeLast();
            boundInB.removeLast();
        }
        return true;
    }
}
