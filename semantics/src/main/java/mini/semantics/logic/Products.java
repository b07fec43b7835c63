package mini.semantics.logic;

import ap.api.SimpleAPI;
import ap.parser.IFormula;
import ap.parser.ITerm;
import java.util.ArrayList;
import java.util.HashMap;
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
            } else if (earlier.size() < 2 * MAX_COMPARED_PRODUCTS) {
                order(new Product(a, b, value));
                order(new Product(b, a, value));
            }
        }
        return value;
    }

    private void order(Product product) {
        for (Product other : earlier) {
            if (other.factor().equals(product.factor()) && !other.value().equals(product.value())) {
                IFormula same = product.cofactor()
                        .$eq$eq$eq(other.cofactor())
                        .$amp(product.value().$eq$eq$eq(other.value()));
                prover.addAssertion(same.$bar(isLarger(product, other)).$bar(isLarger(other, product)));
            }
        }
        earlier.add(product);
    }

    /** With a larger cofactor, the product is at least one more factor away. */
    private static IFormula isLarger(Product product, Product other) {
        ITerm next = other.value().$plus(product.factor());
        IFormula upwards =
                product.factor().$greater$eq(Princess.ZERO).$amp(product.value().$greater$eq(next));
        IFormula downwards =
                product.factor().$less(Princess.ZERO).$amp(product.value().$less$eq(next));
        return product.cofactor().$greater(other.cofactor()).$amp(upwards.$bar(downwards));
    }
}
