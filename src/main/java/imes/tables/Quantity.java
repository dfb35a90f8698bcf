package imes.tables;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;

/** What a field measures, which fixes its unit and how it changes with the time unit. */
public enum Quantity {
    COUNT,
    SHARE,
    RATE,
    TIME,
    PRICE,
    RUNNING_COST;

    /** The unit in words; empty for counts and shares. */
    public String unit(ScenarioInfo info) {
        return unit(info.currency(), info.timeUnit());
    }

    public String unit(String currency, CalendarUnit timeUnit) {
        return switch (this) {
            case COUNT, SHARE -> "";
            case RATE -> "per " + timeUnit.key();
            case TIME -> timeUnit.key() + "s";
            case PRICE -> currency;
            case RUNNING_COST -> (currency.isBlank() ? "per " : currency + "/") + timeUnit.key();
        };
    }

    /** The same amount, stated in another time unit. */
    public double convert(double value, CalendarUnit from, CalendarUnit to) {
        return switch (this) {
            case COUNT, SHARE, PRICE -> value;
            case RATE, RUNNING_COST -> value * to.in(from);
            case TIME -> value * from.in(to);
        };
    }
}
