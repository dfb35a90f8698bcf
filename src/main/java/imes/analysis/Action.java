package imes.analysis;

import imes.model.Item;
import imes.model.Site;
import imes.model.StockPoint;
import imes.result.ItemResult;
import imes.result.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One step from the stock owned today to a plan's.
 *
 * @param from empty for a purchase
 * @param to empty for a release
 */
public record Action(Item item, Kind kind, Optional<SiteResult> from, Optional<SiteResult> to, int quantity) {
    private static final Comparator<Balance> LARGEST_FIRST = (one, other) -> other.spares - one.spares;

    /** What is done with the spares. */
    public enum Kind {
        MOVE,
        BUY,
        RELEASE;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The sums over some actions. {@code purchase} is NaN if a spare to buy has no price. */
    public record Sum(long toMove, long toBuy, long toRelease, double purchase) {
        public static final Sum NONE = new Sum(0, 0, 0, 0);

        public static Sum of(List<Action> actions) {
            return actions.stream().map(Action::sum).reduce(NONE, Sum::plus);
        }

        public Sum plus(Sum other) {
            return new Sum(
                    toMove + other.toMove, toBuy + other.toBuy, toRelease + other.toRelease, purchase + other.purchase);
        }
    }

    public static List<Action> of(Result result) {
        return result.items().stream().flatMap(item -> of(item).stream()).toList();
    }

    /**
     * Spares move first, the largest surplus to the largest need. So an item is bought or released, never both. Each hub and the
     * sites below it settle among themselves before anything leaves them, so that no spare travels past a site that needs it.
     */
    public static List<Action> of(ItemResult result) {
        List<Balance> surpluses = balances(result, -1);
        List<Balance> needs = balances(result, 1);
        Item item = result.item();
        List<Action> actions = new ArrayList<>();
        for (Site supplier : suppliersFromBelow(result)) {
            while (true) {
                int from = firstUnder(supplier, surpluses);
                int to = firstUnder(supplier, needs);
                if (from < 0 || to < 0) {
                    break;
                }
                int quantity = Math.min(surpluses.get(from).spares, needs.get(to).spares);
                actions.add(new Action(
                        item, Kind.MOVE, take(surpluses, from, quantity), take(needs, to, quantity), quantity));
            }
        }
        needs.forEach(
                need -> actions.add(new Action(item, Kind.BUY, Optional.empty(), Optional.of(need.site), need.spares)));
        surpluses.forEach(left ->
                actions.add(new Action(item, Kind.RELEASE, Optional.of(left.site), Optional.empty(), left.spares)));
        return actions;
    }

    /** The money that it takes: 0 unless it is a purchase, and NaN for a purchase of an item with no price. */
    public double price() {
        return kind == Kind.BUY ? quantity * item.part().unitPrice().orElse(Double.NaN) : 0;
    }

    private Sum sum() {
        return new Sum(
                kind == Kind.MOVE ? quantity : 0,
                kind == Kind.BUY ? quantity : 0,
                kind == Kind.RELEASE ? quantity : 0,
                price());
    }

    private record Balance(SiteResult site, int spares) {}

    private static List<Balance> balances(ItemResult result, int sign) {
        List<Balance> balances = new ArrayList<>();
        for (int index = 0; index < result.part().size(); index++) {
            SiteResult site = new SiteResult(result, index);
            double spares = sign * site.change();
            if (spares > 0) {
                balances.add(new Balance(site, (int) spares));
            }
        }
        balances.sort(LARGEST_FIRST);
        return balances;
    }

    private static List<Site> suppliersFromBelow(ItemResult result) {
        List<Site> suppliers = new ArrayList<>();
        for (StockPoint point : result.part().points()) {
            Site supplier = point.site().supplier().orElse(Site.DEPOT);
            if (!suppliers.contains(supplier)) {
                suppliers.add(supplier);
            }
        }
        suppliers.sort(Comparator.comparingInt(site -> -site.depth()));
        return suppliers;
    }

    /** -1 if there is none. */
    private static int firstUnder(Site supplier, List<Balance> balances) {
        for (int i = 0; i < balances.size(); i++) {
            if (balances.get(i).site.site().isAtOrBelow(supplier)) {
                return i;
            }
        }
        return -1;
    }

    private static Optional<SiteResult> take(List<Balance> balances, int index, int quantity) {
        Balance balance = balances.remove(index);
        if (balance.spares > quantity) {
            balances.add(index, new Balance(balance.site, balance.spares - quantity));
        }
        return Optional.of(balance.site);
    }
}
