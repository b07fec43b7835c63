package mini.semantics.logic;

import java.util.List;
import java.util.stream.Stream;

/** Asks for integers that make all the claims true. The hints follow from the claims, and only save the solver work. */
public record Query(List<Prop> claims, List<Prop> hints) {
    public Query {
        claims = List.copyOf(claims);
        hints = List.copyOf(hints);
    }

    public static Query of(Prop claim) {
        return new Query(List.of(claim), List.of());
    }

    public Query and(Query other) {
        return new Query(
                Stream.concat(claims.stream(), other.claims.stream()).toList(),
                Stream.concat(hints.stream(), other.hints.stream()).toList());
    }

    public Query and(Prop claim) {
        return and(of(claim));
    }
}
