package imes.presentation;

import imes.tables.Field;
import imes.text.Numbers;
import imes.wording.Units;

/** How a number is shown to people. Files always get every digit. */
public enum NumberStyle {
    COUNT,
    COUNT_CHANGE,
    MONEY,
    MONEY_CHANGE,
    ROUND_MONEY,
    ROUND_MONEY_CHANGE,
    /** Money that the model has worked out, where {@link #MONEY} is a price or a sum of prices. */
    ESTIMATE,
    ESTIMATE_CHANGE,
    ROUND_ESTIMATE,
    ROUND_ESTIMATE_CHANGE,
    PERCENT,
    FINE_PERCENT,
    /** The difference of two percentages, in points. */
    PERCENT_CHANGE,
    /** The size of such a difference, with no sign. */
    POINTS,
    /** A change as a share of what there was. */
    GROWTH,
    TARGET,
    BACKORDERS,
    /** Three significant digits, for an estimate of a time or a rate. */
    ROUGH,
    /** A wait, to a tenth of a day. */
    DAYS,
    /** A mean number of units. */
    TENTHS,
    PLAIN;

    public String show(double value) {
        return switch (this) {
            case COUNT, ROUND_MONEY -> Numbers.fixed(value, 0);
            case COUNT_CHANGE, ROUND_MONEY_CHANGE -> Numbers.signed(value, COUNT::show);
            case MONEY -> Numbers.money(value);
            case MONEY_CHANGE -> Numbers.signed(value, MONEY::show);
            case ESTIMATE -> Numbers.estimate(value);
            case ESTIMATE_CHANGE -> Numbers.signed(value, Numbers::estimate);
            case ROUND_ESTIMATE -> Numbers.wholeEstimate(value);
            case ROUND_ESTIMATE_CHANGE -> Numbers.signed(value, Numbers::wholeEstimate);
            case PERCENT -> Numbers.percent(value);
            case FINE_PERCENT -> Numbers.percent(value, 2);
            case PERCENT_CHANGE ->
                Numbers.signed(value, size -> Numbers.fixed(100 * size, size < 0.001 ? 2 : 1)) + " points";
            case POINTS -> Numbers.fixed(100 * value, 2) + " points";
            case GROWTH -> Numbers.signed(value, PERCENT::show);
            case TARGET -> Numbers.target(value);
            case BACKORDERS -> Numbers.fixed(value, 3);
            case ROUGH ->
                Numbers.fixed(
                        value,
                        value == 0 || Math.abs(value) >= 100
                                ? 0
                                : Math.min(4, 2 - (int) Math.floor(Math.log10(Math.abs(value)))));
            case DAYS, TENTHS -> Numbers.fixed(value, 1);
            case PLAIN -> Numbers.brief(value);
        };
    }

    /** The style of a change in a number of this style. */
    public NumberStyle change() {
        return switch (this) {
            case COUNT -> COUNT_CHANGE;
            case MONEY -> MONEY_CHANGE;
            case ROUND_MONEY -> ROUND_MONEY_CHANGE;
            case ESTIMATE -> ESTIMATE_CHANGE;
            case ROUND_ESTIMATE -> ROUND_ESTIMATE_CHANGE;
            case PERCENT, FINE_PERCENT, TARGET, GROWTH -> PERCENT_CHANGE;
            default -> this;
        };
    }

    /** Money without its decimals; any other style as it is. */
    public NumberStyle rounded() {
        return switch (this) {
            case MONEY -> ROUND_MONEY;
            case MONEY_CHANGE -> ROUND_MONEY_CHANGE;
            case ESTIMATE -> ROUND_ESTIMATE;
            case ESTIMATE_CHANGE -> ROUND_ESTIMATE_CHANGE;
            default -> this;
        };
    }

    /** One rounding for two figures and their difference, where a small estimate would keep decimals that the other drops. */
    public NumberStyle forBoth(double one, double other) {
        double larger = Math.max(one, other);
        if (this != ESTIMATE || larger < Numbers.LARGE_ESTIMATE || Math.min(one, other) >= Numbers.LARGE_ESTIMATE) {
            return this;
        }
        return larger < Numbers.LARGE_SUM ? MONEY : ROUND_ESTIMATE;
    }

    /** Whether two figures count as the same. Two estimates that round alike may still differ by a sum worth giving. */
    public boolean countsAsSame(double from, double to) {
        NumberStyle fine = isEstimate() ? MONEY : this;
        return fine.show(from).equals(fine.show(to));
    }

    public boolean isMoney() {
        return isEstimate() || rounded() == ROUND_MONEY || rounded() == ROUND_MONEY_CHANGE;
    }

    boolean isEstimate() {
        return rounded() == ROUND_ESTIMATE || rounded() == ROUND_ESTIMATE_CHANGE;
    }

    /** A plan's cost is modelled where it is a running cost. The stock's price and its count are known. */
    public static NumberStyle ofCost(Units units) {
        return units.hasRunningCosts() ? ESTIMATE : MONEY;
    }

    public static NumberStyle of(Field field) {
        return field.quantity().isShare() ? TARGET : PLAIN;
    }
}
