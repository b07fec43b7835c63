package mini.language.fun.closure;

import java.util.Arrays;
import java.util.Optional;
import jdk.internal.ValueBased;
import org.jspecify.annotations.Nullable;

/**
 * The compact forms of a closure, the smallest first. Each is a class with fields for so many references (R) and
 * numbers (N). Native Image gives every object a word for a monitor, unless its class is marked as value-based.
 */
@SuppressWarnings("ImmutableEnumChecker") // A Class does not change.
enum Layout {
    EMPTY(0, 0, Closure.class),
    R(1, 0, R.class),
    N(0, 1, N.class),
    RR(2, 0, RR.class),
    RN(1, 1, RN.class),
    NN(0, 2, NN.class),
    RRR(3, 0, RRR.class),
    RRN(2, 1, RRN.class),
    RNN(1, 2, RNN.class),
    THREE_EACH(3, 3, ThreeEach.class),
    FIVE_EACH(5, 5, FiveEach.class);

    final int references;
    final int numbers;
    final Class<? extends Closure> type;

    Layout(int references, int numbers, Class<? extends Closure> type) {
        this.references = references;
        this.numbers = numbers;
        this.type = type;
    }

    static Optional<Layout> smallestFor(int references, int numbers) {
        return Arrays.stream(values())
                .filter(layout -> layout.references >= references && layout.numbers >= numbers)
                .findFirst();
    }

    Closure create(Shape shape, @Nullable Object[] references, long[] numbers) {
        return switch (this) {
            case EMPTY -> new Closure(shape);
            case R -> new R(shape, references);
            case N -> new N(shape, numbers);
            case RR -> new RR(shape, references);
            case RN -> new RN(shape, references, numbers);
            case NN -> new NN(shape, numbers);
            case RRR -> new RRR(shape, references);
            case RRN -> new RRN(shape, references, numbers);
            case RNN -> new RNN(shape, references, numbers);
            case THREE_EACH -> new ThreeEach(shape, references, numbers);
            case FIVE_EACH -> new FiveEach(shape, references, numbers);
        };
    }

    @ValueBased
    private static class R extends Closure {
        private final @Nullable Object reference0;

        R(Shape shape, @Nullable Object[] references) {
            super(shape);
            this.reference0 = references[0];
        }

        @Override
        @Nullable
        Object reference(int field) {
            return reference0;
        }
    }

    @ValueBased
    private static class N extends Closure {
        private final long number0;

        N(Shape shape, long[] numbers) {
            super(shape);
            this.number0 = numbers[0];
        }

        @Override
        long number(int field) {
            return number0;
        }
    }

    @ValueBased
    private static class RR extends R {
        private final @Nullable Object reference1;

        RR(Shape shape, @Nullable Object[] references) {
            super(shape, references);
            this.reference1 = references[1];
        }

        @Override
        @Nullable
        Object reference(int field) {
            return field == 1 ? reference1 : super.reference(field);
        }
    }

    @ValueBased
    private static class RN extends R {
        private final long number0;

        RN(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references);
            this.number0 = numbers[0];
        }

        @Override
        long number(int field) {
            return number0;
        }
    }

    @ValueBased
    private static final class NN extends N {
        private final long number1;

        NN(Shape shape, long[] numbers) {
            super(shape, numbers);
            this.number1 = numbers[1];
        }

        @Override
        long number(int field) {
            return field == 1 ? number1 : super.number(field);
        }
    }

    @ValueBased
    private static class RRR extends RR {
        private final @Nullable Object reference2;

        RRR(Shape shape, @Nullable Object[] references) {
            super(shape, references);
            this.reference2 = references[2];
        }

        @Override
        @Nullable
        Object reference(int field) {
            return field == 2 ? reference2 : super.reference(field);
        }
    }

    @ValueBased
    private static final class RRN extends RR {
        private final long number0;

        RRN(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references);
            this.number0 = numbers[0];
        }

        @Override
        long number(int field) {
            return number0;
        }
    }

    @ValueBased
    private static final class RNN extends RN {
        private final long number1;

        RNN(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references, numbers);
            this.number1 = numbers[1];
        }

        @Override
        long number(int field) {
            return field == 1 ? number1 : super.number(field);
        }
    }

    @ValueBased
    private static class ThreeEach extends RRR {
        private final long number0;
        private final long number1;
        private final long number2;

        ThreeEach(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references);
            this.number0 = numbers[0];
            this.number1 = numbers[1];
            this.number2 = numbers[2];
        }

        @Override
        long number(int field) {
            return field == 2 ? number2 : field == 1 ? number1 : number0;
        }
    }

    @ValueBased
    private static final class FiveEach extends ThreeEach {
        private final @Nullable Object reference3;
        private final @Nullable Object reference4;
        private final long number3;
        private final long number4;

        FiveEach(Shape shape, @Nullable Object[] references, long[] numbers) {
            super(shape, references, numbers);
            this.reference3 = references[3];
            this.reference4 = references[4];
            this.number3 = numbers[3];
            this.number4 = numbers[4];
        }

        @Override
        @Nullable
        Object reference(int field) {
            return field == 4 ? reference4 : field == 3 ? reference3 : super.reference(field);
        }

        @Override
        long number(int field) {
            return field == 4 ? number4 : field == 3 ? number3 : super.number(field);
        }
    }
}
