package mini.semantics.logic;

import ap.api.SimpleAPI;
import ap.parser.IFormula;
import ap.parser.ITerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/**
 * The products of unknowns in one query to Princess. They are either exact, or new unknowns that only obey the laws of
 * order. The second keeps the query linear, and proves things on which exact reasoning gets lost, such as that a
 * quotient is unique.
 */
final class Products {
    private static final int MAX_COMPARED_PRODUCTS = 12;

    private record Product(ITerm factor, ITerm cofactor, ITerm value) {}

    private final SimpleAPI prover;
    private final boolean areExact;
    private final Map<List<ITerm>, ITerm> values = new HashMap<>();
    private final List<Product> earlier = new ArrayList<>();

    Products(SimpleAPI prover, boolean areExact) {
        this.prover = prover;
        this.areExact = areExact;
    }

    ITerm times(ITerm a, ITerm b) {
        ITerm value = values.get(List.of(a, b));
        if (value == null) {
            value = prover.createConstant();
            values.put(List.of(a, b), value);
            values.put(List.of(b, a), value);
            if (areExact) {
                prover.addAssertion(value.$eq$eq$eq(prover.mult(a, b)));
            } else if (values.size() <= 2 * MAX_COMPARED_PRODUCTS) {
                order(new Product(a, b, value));
                order(new Product(b, a, value));
            }
        }
        return value;
    }

    private void order(Product product) {
        // Times zero is the one product that is always known.
        earlier.add(new Product(product.factor(), Princess.ZERO, Princess.ZERO));
        for (Product other : new LinkedHashSet<>(earlier)) {
            if (other.factor().equals(product.factor()) && !other.value().equals(product.value())) {
                IFormula same = product.cofactor()
                        .$eq$eq$eq(other.cofactor())
                        .$amp(product.value().$eq$eq$eq(other.value()));
                prover.addAssertion(same.$bar(isLarger(product, other)).$bar(isLarger(other, product)));
            }
        }
        earlier.add(product);
    }

    /** A cofactor that is larger by one adds the factor once, and a still larger one at least twice. */
    private static IFormula isLarger(Product product, Product other) {
        ITerm step = product.cofactor().$minus(other.cofactor());
        ITerm beyondNext = product.value().$minus(other.value()).$minus(product.factor());
        IFormula isNext = step.$eq$eq$eq(Princess.ONE).$amp(beyondNext.$eq$eq$eq(Princess.ZERO));
        IFormula upwards = product.factor().$greater$eq(Princess.ZERO).$amp(beyondNext.$greater$eq(product.factor()));
        IFormula downwards = product.factor().$less(Princess.ZERO).$amp(beyondNext.$less$eq(product.factor()));
        return isNext.$bar(step.$greater(Princess.ONE).$amp(upwards.$bar(downwards)));
    }
}
