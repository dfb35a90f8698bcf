package imes.analysis;

import imes.model.Heading;
import imes.model.Words;
import java.util.Optional;

/** The figures that a sweep, a tornado or a comparison can chart. */
public enum Measure {
    COST("cost", "Total cost", Style.MONEY),
    SPARES("spares", "Spares", Style.COUNT),
    FILL_RATE("fill-rate", "Lowest fill rate", Style.PERCENT);

    private final String key;
    private final String label;
    private final Style style;

    Measure(String key, String label, Style style) {
        this.key = key;
        this.label = label;
        this.style = style;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** Its name where it is of one base. */
    public String atOneBase() {
        return Words.capitalized(key.replace('-', ' '));
    }

    public Style style() {
        return style;
    }

    public String unit(Heading heading) {
        return this == COST ? heading.costUnit() : "";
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
