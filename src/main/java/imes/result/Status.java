package imes.result;

import java.util.Locale;

/** How far a result can be relied on. */
public enum Status {
    /** Proven the cheapest plan on the exact model. */
    OPTIMAL,
    /** Meets its targets by the method used, with no proof. */
    FEASIBLE,
    /** No stock meets the targets. */
    UNREACHABLE,
    /** The measures of a given stock. */
    EVALUATED,
    /** The item is outside what the method can take. */
    REFUSED;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
