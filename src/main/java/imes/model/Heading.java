package imes.model;

/** What a scenario says about itself, apart from its items. */
public record Heading(String name, String notes, String currency, TimeUnit timeUnit) {
    public static final Heading BLANK = new Heading("", "", "", TimeUnit.YEAR);

    /** A running cost in words, such as "472.75 EUR a year". */
    public String amount(double cost) {
        return Numbers.money(cost)
                + (currency.isBlank() ? "" : " " + currency)
                + (timeUnit == TimeUnit.HOUR ? " an " : " a ")
                + timeUnit.key();
    }

    /** The unit of a running cost, such as "EUR/year" or "per year". */
    public String costUnit() {
        return currency.isBlank() ? "per " + timeUnit.key() : currency + "/" + timeUnit.key();
    }
}
