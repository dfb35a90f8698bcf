package imes.wording;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.result.Result;
import imes.text.Numbers;

/** The units in which a result's money and time are shown. */
public record Units(String currency, CalendarUnit timeUnit) {
    public static Units of(ScenarioInfo info) {
        return new Units(info.currency(), info.timeUnit());
    }

    public static Units of(Result result) {
        return of(result.info());
    }

    /** A sum of money in words, such as "1,250.00 EUR". */
    public String price(double sum) {
        return Numbers.money(sum) + (currency.isBlank() ? "" : " " + currency);
    }

    /** A running cost in words, such as "472.75 EUR a year". */
    public String amount(double cost) {
        return price(cost) + (timeUnit == CalendarUnit.HOUR ? " an " : " a ") + timeUnit.key();
    }

    /** The unit of a running cost, such as "EUR/year" or "per year". */
    public String costUnit() {
        return currency.isBlank() ? "per " + timeUnit.key() : currency + "/" + timeUnit.key();
    }
}
