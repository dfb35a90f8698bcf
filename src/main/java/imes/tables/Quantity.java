package imes.tables;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;

/** What a field measures, which fixes its unit and how it changes with the time unit. */
public enum Quantity {
    COUNT,
    FLAG,
    /** One of its range's words, held as that word's place among them. */
    CHOICE,
    /** Of a row in another table. */
    NAME,
    /** A month or a day. */
    DATE,
    /** Several numbers, or several dated removals or deliveries. */
    SERIES,
    SHARE,
    RATE,
    /** A share of the price, for each unit of time. */
    SHARE_RATE,
    TIME,
    /** Operating hours, whatever the time unit. */
    HOURS,
    CYCLES,
    PRICE,
    RUNNING_COST;

    /** Whether its values are written as words. */
    public boolean isWord() {
        return this == FLAG || this == CHOICE;
    }

    public boolean isShare() {
        return this == SHARE || this == SHARE_RATE;
    }

    /** The unit in words; empty for counts and shares. */
    public String unit(ScenarioInfo info) {
        return unit(info.currency(), info.timeUnit());
    }

    public String unit(String currency, CalendarUnit timeUnit) {
        return switch (this) {
            case COUNT, FLAG, CHOICE, NAME, DATE, SERIES, SHARE -> "";
            case RATE, SHARE_RATE -> "per " + timeUnit.key();
            case TIME -> timeUnit.key() + "s";
            case HOURS -> "hours";
            case CYCLES -> "cycles";
            case PRICE -> currency;
            case RUNNING_COST -> (currency.isBlank() ? "per " : currency + "/") + timeUnit.key();
        };
    }

    /** The same amount, stated in another time unit. */
    public double convert(double value, CalendarUnit from, CalendarUnit to) {
        return switch (this) {
            case COUNT, FLAG, CHOICE, NAME, DATE, SERIES, SHARE, HOURS, CYCLES, PRICE -> value;
            case RATE, SHARE_RATE, RUNNING_COST -> value * to.in(from);
            case TIME -> value * from.in(to);
        };
    }
}
