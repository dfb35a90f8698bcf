package imes.analysis;

import imes.model.Item;
import imes.result.ItemResult;
import imes.result.Result;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One step from the stock owned today to a plan's.
 *
 * @param from empty for a purchase
 * @param to empty for a release
 */
public record Action(Item item, Kind kind, Optional<SiteResult> from, Optional<SiteResult> to, int quantity) {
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

    /** Spares move first, the largest surplus to the largest need. So an item is bought or released, never both. */
    public static List<Action> of(ItemResult result) {
        Deque<Balance> surpluses = balances(result, -1);
        Deque<Balance> needs = balances(result, 1);
        Item item = result.item();
        List<Action> actions = new ArrayList<>();
        while (!surpluses.isEmpty() && !needs.isEmpty()) {
            int quantity = Math.min(surpluses.element().spares, needs.element().spares);
            actions.add(new Action(item, Kind.MOVE, take(surpluses, quantity), take(needs, quantity), quantity));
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

    private static Deque<Balance> balances(ItemResult result, int sign) {
        return SiteResult.all(result)
                .filter(site -> sign * site.change() > 0)
                .map(site -> new Balance(site, (int) Math.abs(site.change())))
                .sorted(Comparator.comparingInt(balance -> -balance.spares))
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    private static Optional<SiteResult> take(Deque<Balance> balances, int quantity) {
        Balance first = balances.remove();
        if (first.spares > quantity) {
            balances.push(new Balance(first.site, first.spares - quantity));
        }
        return Optional.of(first.site);
    }
}
