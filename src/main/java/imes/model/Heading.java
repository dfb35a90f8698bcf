package imes.model;

/** What a scenario says about itself, apart from its items. */
public record Heading(String name, String notes, String currency, TimeUnit timeUnit) {
    public static final Heading BLANK = new Heading("", "", "", TimeUnit.YEAR);

    /** A sum of money in words, such as "1,250.00 EUR". */
    public String price(double sum) {
        return Numbers.money(sum) + (currency.isBlank() ? "" : " " + currency);
    }

    /** A running cost in words, such as "472.75 EUR a year". */
    public String amount(double cost) {
        return price(cost) + (timeUnit == TimeUnit.HOUR ? " an " : " a ") + timeUnit.key();
    }

    /** The unit of a running cost, such as "EUR/year" or "per year". */
    public String costUnit() {
        return currency.isBlank() ? "per " + timeUnit.key() : currency + "/" + timeUnit.key();
    }
}
