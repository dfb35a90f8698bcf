package imes.tables;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The fleets of one base at one time, as one part sees them.
 *
 * @param hoursFactor what the season multiplies the part's hours by
 */
record Fleets(List<TableRow> rows, When when, double hoursFactor, double cyclesFactor) {
    static final Fleets NONE = new Fleets(List.of(), When.TODAY);

    /** The time that they stand for. */
    enum When {
        TODAY,
        /** Today, at a base whose first fleet is still to come. */
        NOT_YET,
        LATER
    }

    /** With no season. */
    Fleets(List<TableRow> rows, When when) {
        this(rows, when, 1, 1);
    }

    double sum(ToDoubleFunction<TableRow> term) {
        double sum = 0;
        for (TableRow fleet : rows) {
            sum += term.applyAsDouble(fleet);
        }
        return sum;
    }

    /** A fleet with no weight needs no value. */
    double mean(ToDoubleFunction<TableRow> weight, ToDoubleFunction<TableRow> value) {
        if (rows.size() == 1) {
            return value.applyAsDouble(rows.get(0));
        }
        return sum(fleet -> {
                    double share = weight.applyAsDouble(fleet);
                    return share == 0 ? 0 : share * value.applyAsDouble(fleet);
                })
                / sum(weight);
    }
}
