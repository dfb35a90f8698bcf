package imes.analysis.savings;

import imes.tables.Draft;
import java.util.List;
import java.util.Locale;

/**
 * A change to the tables.
 *
 * @param draft the tables with the change made
 * @param names of what it changes: parts, classes or bases. For a channel, the part that owns the shop, if one does
 * @param amount as its kind says
 * @param shops those whose channels it changes
 * @param price what the change itself costs in one time unit, where the plan's cost leaves that out; NaN if that is not stated
 */
public record Proposal(Kind kind, Draft draft, List<String> names, double amount, List<ShopSize> shops, double price) {

    /** What is changed. */
    public enum Kind {
        /** Shops get the channels without which some parts have no plan. It is offered for those plans, not for a saving. */
        CAPACITY,
        /** Parts may be held at the depot. The amount counts those whose holding cost there had to be assumed. */
        DEPOT_STOCK,
        /** Classes have one target in place of their parts' own. The amount is the lowest of them. */
        CLASS_TARGET,
        /** A shop has one more channel. The amount is its new number of channels. */
        CHANNEL,
        /** Parts are repaired faster. The amount is the share of the time that is saved. */
        TURNAROUND,
        /** Bases form a pool. The amount is the hand-over time in days. */
        LENDING;

        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public Proposal {
        names = List.copyOf(names);
        shops = List.copyOf(shops);
    }

    Proposal(Kind kind, Draft draft, List<String> names, double amount, double price) {
        this(kind, draft, names, amount, List.of(), price);
    }
}
