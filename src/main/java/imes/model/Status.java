package imes.model;

import java.util.Locale;

/** How far a result can be relied on. */
public enum Status {
    /** Proven the cheapest plan on the exact model. */
    OPTIMAL("Proven optimal"),
    /** Meets its targets by the method used, with no proof. */
    FEASIBLE("Not proven"),
    /** No stock meets the targets. */
    UNREACHABLE("Target unreachable"),
    /** The measures of a given stock. */
    EVALUATED("Evaluated"),
    /** The item is outside what the method can take. */
    REFUSED("Method refused");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
