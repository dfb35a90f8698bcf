package imes.wording;

import imes.model.CalendarUnit;
import imes.model.CostBasis;
import imes.model.Scenario;
import imes.model.ScenarioInfo;
import imes.result.Result;
import imes.tables.Quantity;
import imes.text.Numbers;
import imes.text.Words;
import java.util.function.DoubleFunction;

/** The units in which a result's money and time are shown. */
public record Units(String currency, CalendarUnit timeUnit, CostBasis costBasis) {
    private static final int KNOWN_DIGITS = 3;

    public static Units of(ScenarioInfo info, CostBasis basis) {
        return new Units(info.currency(), info.timeUnit(), basis == CostBasis.NONE ? CostBasis.RUNNING_COST : basis);
    }

    public static Units of(Scenario scenario) {
        return of(scenario.info(), scenario.costBasis());
    }

    public static Units of(Result result) {
        return of(result.scenario());
    }

    public boolean hasRunningCosts() {
        return costBasis == CostBasis.RUNNING_COST;
    }

    /** A sum of money in words, such as "1,250 EUR" or "12.50 EUR". */
    public String price(double sum) {
        return (sum == Math.rint(sum) ? Numbers.fixed(sum, 0) : Numbers.money(sum))
                + (currency.isBlank() ? "" : " " + currency);
    }

    /** A sum for each unit of time, such as "472.75 EUR a year". */
    public String running(double sum) {
        return price(sum) + each();
    }

    /** A sum that the model has worked out, to the three digits that its inputs can bear, such as "1,240,000 EUR". */
    public String roughPrice(double sum) {
        return rough(sum) + (currency.isBlank() ? "" : " " + currency);
    }

    public String roughRunning(double sum) {
        return roughPrice(sum) + each();
    }

    /** A plan's cost, or a change in it, in round figures. Prices and counts are known, and keep every digit. */
    public String roughAmount(double cost) {
        return hasRunningCosts() ? roughRunning(cost) : amount(cost);
    }

    /** The same as a bare number. */
    public static String rough(double sum) {
        return Numbers.brief(known(sum));
    }

    public static double known(double sum) {
        return Numbers.rounded(sum, KNOWN_DIGITS);
    }

    /** Such as " a year". */
    public String each() {
        return (timeUnit == CalendarUnit.HOUR ? " an " : " a ") + timeUnit.key();
    }

    /** A time in days, in which planners think of a turnaround. */
    public double days(double time) {
        return time * timeUnit.in(CalendarUnit.DAY);
    }

    public String runningUnit() {
        return Quantity.RUNNING_COST.unit(currency, timeUnit);
    }

    /** What a plan's cost is called. */
    public String costLabel() {
        return byBasis("Total cost", "Stock value", "Stock");
    }

    /** A plan's cost in words. */
    public String amount(double cost) {
        return amount(cost, Numbers::estimate);
    }

    /** The same, with a running cost rounded as {@code figure} does. */
    public String amount(double cost, DoubleFunction<String> figure) {
        return byBasis(
                (figure.apply(cost) + " " + currency).strip() + each(),
                price(cost) + " in stock",
                Words.count(Math.round(cost), "spare"));
    }

    /** The unit of a plan's cost, such as "EUR/year". */
    public String costUnit() {
        return byBasis(runningUnit(), (currency + " in stock").strip(), "spares");
    }

    private String byBasis(String runningCost, String price, String count) {
        return switch (costBasis) {
            case RUNNING_COST -> runningCost;
            case PRICE -> price;
            case COUNT, NONE -> count;
        };
    }
}
