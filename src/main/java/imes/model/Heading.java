package imes.model;

/** What a scenario says about itself, apart from its items. */
public record Heading(String name, String notes, String currency, TimeUnit timeUnit) {
    public static final Heading BLANK = new Heading("", "", "", TimeUnit.YEAR);

    /** The unit of a running cost, such as "EUR/year" or "per year". */
    public String costUnit() {
        return currency.isBlank() ? "per " + timeUnit.key() : currency + "/" + timeUnit.key();
    }
}
