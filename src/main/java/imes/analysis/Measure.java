package imes.analysis;

import java.util.Locale;
import java.util.Optional;

/** The figures that a sweep, a tornado or a comparison can chart. */
public enum Measure {
    COST,
    SPARES,
    FILL_RATE;

    /** The name in flags and in column keys. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double of(Totals totals) {
        return switch (this) {
            case COST -> totals.cost();
            case SPARES -> (double) totals.spares();
            case FILL_RATE -> totals.lowestFillRate();
        };
    }

    /** NaN where there is no plan. */
    public double of(Optional<Totals> totals) {
        return totals.map(this::of).orElse(Double.NaN);
    }
}
