package imes.presentation;

import imes.analysis.Measure;
import imes.text.Words;
import imes.wording.Units;

/** How a {@link Measure} is named and shown. */
public final class MeasureLabels {
    private MeasureLabels() {}

    public static String label(Measure measure) {
        return switch (measure) {
            case COST -> "Total cost";
            case SPARES -> "Spares";
            case FILL_RATE -> "Lowest fill rate";
        };
    }

    /** Its name where it is of one base. */
    public static String atOneBase(Measure measure) {
        return Words.capitalized(measure.key().replace('-', ' '));
    }

    public static NumberStyle style(Measure measure) {
        return switch (measure) {
            case COST -> NumberStyle.ESTIMATE;
            case SPARES -> NumberStyle.COUNT;
            case FILL_RATE -> NumberStyle.PERCENT;
        };
    }

    public static String unit(Measure measure, Units units) {
        return measure == Measure.COST ? units.costUnit() : "";
    }
}
