package imes.model;

/** What a field measures, which fixes its unit and how it changes with the time unit. */
public enum Quantity {
    COUNT,
    SHARE,
    RATE,
    TIME,
    PRICE,
    RUNNING_COST;

    /** The unit in words; empty for counts and shares. */
    public String unit(Heading heading) {
        return switch (this) {
            case COUNT, SHARE -> "";
            case RATE -> "per " + heading.timeUnit().key();
            case TIME -> heading.timeUnit().key() + "s";
            case PRICE -> heading.currency();
            case RUNNING_COST -> heading.costUnit();
        };
    }

    /** The same amount, stated in another time unit. */
    public double convert(double value, TimeUnit from, TimeUnit to) {
        return switch (this) {
            case COUNT, SHARE, PRICE -> value;
            case RATE, RUNNING_COST -> value * to.in(from);
            case TIME -> value * from.in(to);
        };
    }
}
