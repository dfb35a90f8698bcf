package imes.presentation;

import imes.analysis.overview.BusinessCase;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;

/** When a plan pays back, and how that is worked out. */
public record PaybackText(BusinessCase money) {

    /** Beyond this, a fleet is gone before its spares have paid. */
    private static final int LONGEST_YEARS = 30;

    /** Such as "4.1 years" or "Never". */
    public String value() {
        return switch (money.verdict()) {
            case PAYS_BACK, NEVER -> period(money.paybackYears());
            case NOTHING_TO_BUY -> "Nothing to buy";
            case NO_SHORTAGE_COST, NO_HOLDING_COST, NO_PRICE, NO_STOCK, NO_COMPARISON -> "Not known";
        };
    }

    /** Empty for NaN. */
    public static String period(double years) {
        if (Double.isNaN(years)) {
            return "";
        }
        if (years > LONGEST_YEARS) {
            return Double.isInfinite(years) ? "Never" : "Over " + LONGEST_YEARS + " years";
        }
        return years < 1
                ? Words.count((long) Math.ceil(12 * years), "month")
                : Numbers.fixed(years, years < 10 ? 1 : 0) + " years";
    }

    public String how() {
        Units units = Units.of(money.overview().result());
        double gain = money.overview().gain();
        return switch (money.verdict()) {
            case PAYS_BACK ->
                "The spend of " + units.price(money.spend()) + " is divided by the gain of " + units.roughRunning(gain)
                        + ". That gain is after the cost of holding the new spares, and is not discounted."
                        + (money.overview().tried().isEmpty()
                                ? ""
                                : " It includes what the changes on trial save, but not what they cost to make.");
            case NEVER ->
                "The plan costs " + units.roughRunning(-gain)
                        + " more than today's stock, even with the shortage that it avoids. Its case is the service.";
            case NOTHING_TO_BUY -> "The plan buys no spares, so there is nothing to pay back.";
            case NO_SHORTAGE_COST ->
                "No shortage cost is stated, so the better service has no value in money here. The plan's case is the service.";
            case NO_HOLDING_COST -> "No holding cost is stated, so there is no running cost to compare.";
            case NO_PRICE -> "Not every spare to buy has a price, so the spend is not known.";
            case NO_STOCK ->
                "No spare is stated as owned, so there is no stock of today to set the plan against, and no gain is claimed. "
                        + "The case is the service that the spend buys.";
            case NO_COMPARISON -> "This method cannot measure today's stock, so there is no gain to count.";
        };
    }
}
