package imes.optimize.time;

import imes.model.Bounds;
import imes.model.Purchasing;
import imes.model.Site;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.result.PurchaseOrder;
import imes.result.SpareMove;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one part's needs are met: the spares that stand at each point in each month, and the orders and moves that put them there. What one
 * site gives up is kept for a later need before anything is bought, and nothing is bought that is already on order.
 *
 * @param shortUntil the month after the last of the horizon in which there are fewer spares than are needed; 0 if there is none
 */
record Provision(List<Stock> stocks, List<PurchaseOrder> orders, List<SpareMove> moves, int shortUntil) {

    /**
     * Over the horizon.
     *
     * @param needs by point and month. They may go on after the horizon, but nothing is bought for those months
     * @param keepsUntil before this month, no spare that serves a fleet is released
     * @param staysUntil before this month, none is moved either, unless the part has fixed levels
     */
    static Provision of(
            TimedItem item, Activity activity, int[][] needs, double monthLength, int keepsUntil, int staysUntil) {
        int months = item.months().size();
        int lead = lead(item, monthLength);
        int[][] untilAllCome = new int[needs.length][Math.max(needs[0].length, lead + 1)];
        List<Bounds> bounds = Holder.boundsOf(item);
        boolean comeLate = item.purchasing().lastOrder().orElse(0) >= 0;
        for (int point = 0; point < needs.length; point++) {
            // After a last order a closed base may keep its level, but nothing is bought that would reach it only then.
            int most =
                    Math.max(item.item().owned().level(point), bounds.get(point).min());
            for (int month = 0; month < untilAllCome[point].length; month++) {
                int need = needs[point][Math.min(month, needs[point].length - 1)];
                untilAllCome[point][month] =
                        comeLate && !item.part().isSubPart() && activity.hasClosed(point, Math.min(month, lead))
                                ? Math.min(need, most)
                                : need;
            }
        }
        Provision all = new Builder(item, activity, untilAllCome, lead, true)
                .build(keepsUntil, item.item().objective().fixedLevels() > 0 ? 0 : staysUntil);
        return new Provision(
                all.stocks.subList(0, months),
                all.orders,
                all.moves.stream().filter(move -> move.month() < months).toList(),
                all.shortUntil);
    }

    /** The stocks if no spare came later than it is needed. A last order still comes early. */
    static List<Stock> inTime(TimedItem item, Activity activity, int[][] needs, double monthLength) {
        Purchasing noneDue =
                new Purchasing(item.purchasing().leadTime(), item.purchasing().lastOrder(), List.of());
        TimedItem onHand = new TimedItem(item.item(), item.today(), item.months(), item.afterwards(), noneDue);
        return new Builder(onHand, activity, needs, lead(item, monthLength), false).build(0, 0).stocks;
    }

    /** Levels change at a month's start, so a lead time counts in whole months. */
    static int lead(TimedItem item, double monthLength) {
        return (int) Math.ceil(item.purchasing().leadTime().orElse(0) / monthLength - 1e-6);
    }

    /** If not, keeping spares until that month would change nothing. */
    boolean givesUpBefore(int month) {
        return moves.stream().anyMatch(move -> move.month() < month);
    }

    /** A unit that is bought. */
    private record Purchase(int orderIn, int neededIn, int arrivesIn) {}

    private static final class Builder {
        private final TimedItem item;
        private final Activity activity;
        private final int[][] needs;
        private final int lead;
        private final int months;
        private final int buysUntil;
        private final boolean mayBeLate;

        /** In each month, the most that all points together need then or later. */
        private final int[] stillNeeded;

        private final List<Stock> stocks = new ArrayList<>();
        private final List<PurchaseOrder> orders = new ArrayList<>();
        private final List<SpareMove> moves = new ArrayList<>();

        Builder(TimedItem item, Activity activity, int[][] needs, int lead, boolean mayBeLate) {
            this.mayBeLate = mayBeLate;
            buysUntil = item.months().size();
            this.activity = activity;
            this.item = item;
            this.needs = needs;
            this.lead = lead;
            months = needs[0].length;
            stillNeeded = new int[months + 1];
            for (int month = months - 1; month >= 0; month--) {
                stillNeeded[month] = Math.max(stillNeeded[month + 1], needed(month));
            }
        }

        private int needed(int month) {
            return Arrays.stream(needs).mapToInt(path -> path[month]).sum();
        }

        Provision build(int keepsUntil, int staysUntil) {
            Map<Integer, List<Purchase>> arriving =
                    purchases().stream().collect(Collectors.groupingBy(Purchase::arrivesIn));
            Stock stock = item.onHand(-1);
            int shortUntil = 0;
            for (int month = 0; month < months; month++) {
                int[] had = stock.levels(needs.length);
                Stock now = item.onHand(month);
                Stock before = item.onHand(month - 1);
                for (int point = 0; point < had.length; point++) {
                    had[point] += now.level(point) - before.level(point);
                }
                List<Purchase> bought = arriving.getOrDefault(month, List.of());
                int[] levels = placed(
                        had,
                        Math.min(Arrays.stream(had).sum() + bought.size(), stillNeeded[month]),
                        month,
                        month < staysUntil);
                if (mayBeLate
                        && month >= staysUntil
                        && month < buysUntil
                        && Arrays.stream(levels).sum() < needed(month)) {
                    FirstSpares.bringForward(item, levels, in(month), month);
                }
                if (month < keepsUntil) {
                    keep(
                            had,
                            levels,
                            Arrays.stream(had).sum()
                                    + bought.size()
                                    - Arrays.stream(levels).sum(),
                            month);
                }
                if (!Arrays.equals(had, levels)) {
                    account(had, levels, new ArrayDeque<>(bought), month);
                }
                stock = stock.withLevels(levels);
                stocks.add(stock);
                shortUntil = month < buysUntil && stock.total() < needed(month) ? month + 1 : shortUntil;
            }
            return new Provision(List.copyOf(stocks), List.copyOf(orders), List.copyOf(moves), shortUntil);
        }

        /** In the order in which they are needed. None is bought that would come only after its need has passed. */
        private List<Purchase> purchases() {
            int last = item.purchasing().lastOrder().orElse(Integer.MAX_VALUE);
            int earliest = last < 0 || !mayBeLate ? 0 : Math.min(lead, buysUntil - 1);
            int count =
                    IntStream.range(earliest, buysUntil).map(this::needed).max().orElseThrow()
                            - item.item().owned().total();
            List<Purchase> purchases = new ArrayList<>();
            for (int month = 0; purchases.size() < count; month++) {
                Purchase purchase = purchase(month, last, purchases);
                int missing = Math.min(count, needed(month) - item.onHand(month).total());
                purchases.addAll(Collections.nCopies(Math.max(0, missing - purchases.size()), purchase));
            }
            return purchases;
        }

        private Purchase purchase(int month, int last, List<Purchase> earlier) {
            int orderIn = last < 0 ? last : Math.min(month - lead, last);
            int arrivesIn = last < 0 ? 0 : Math.max(0, orderIn) + lead;
            if (!mayBeLate) {
                return new Purchase(orderIn, month, Math.min(month, arrivesIn));
            }
            // A last order is one order, and is needed when its first unit is.
            boolean joins = orderIn == last && !earlier.isEmpty() && earlier.get(earlier.size() - 1).orderIn == last;
            return joins ? earlier.get(earlier.size() - 1) : new Purchase(orderIn, month, arrivesIn);
        }

        /** Each point keeps what it has and needs. The other units go to unmet needs, then stay for later ones, or go where those will be. */
        private int[] placed(int[] had, int total, int month, boolean stays) {
            int[] levels = new int[had.length];
            int[] pressing = IntStream.range(0, had.length)
                    .map(point -> canWait(point, month) ? 0 : needs[point][month])
                    .toArray();
            Arrays.setAll(
                    levels,
                    point -> stays && activity.serves(point, month)
                            ? had[point]
                            : Math.min(had[point], pressing[point]));
            int free = cover(levels, Math.max(0, total - Arrays.stream(levels).sum()), point -> pressing[point]);
            for (int point = 0; point < levels.length; point++) {
                int kept = Math.min(free, Math.max(0, Math.min(had[point], needs[point][month]) - levels[point]));
                levels[point] += kept;
                free -= kept;
            }
            free = cover(levels, free, in(month));
            // Scrap makes a base need one more spare every few months. It gets them together, not in as many moves.
            int until = month >= item.firstUnreplaced().orElse(months) ? months : 0;
            for (int later = month + 1; later < until; later++) {
                free = cover(levels, free, in(later));
            }
            free = keep(had, levels, free, month);
            for (int later = month + 1; free > 0; later++) {
                free = cover(levels, free, in(later));
            }
            return levels;
        }

        /** While spares are short, a point with no fleet to serve comes last. After a last order, its level may not all be there to give. */
        private boolean canWait(int point, int month) {
            return !activity.serves(point, month)
                    && !isFixed(point)
                    && month <= item.firstUnreplaced().orElse(Integer.MAX_VALUE);
        }

        private boolean isFixed(int point) {
            return item.item().objective().at(point).levels().isFixed();
        }

        /** Leaves units where they were, unless they can never be used there. Returns those that are left. */
        private int keep(int[] had, int[] levels, int units, int month) {
            int free = units;
            for (int point = 0; point < levels.length; point++) {
                if (item.part().point(point).holdsStock() && !activity.hasClosed(point, month) && !isFixed(point)) {
                    int kept = Math.min(free, Math.max(0, had[point] - levels[point]));
                    levels[point] += kept;
                    free -= kept;
                }
            }
            return free;
        }

        private IntUnaryOperator in(int month) {
            return point -> needs[point][month];
        }

        /** Gives each unit to the point that lacks the largest share of its need. Returns the units that are left. */
        private int cover(int[] levels, int units, IntUnaryOperator need) {
            for (int free = units; free > 0; free--) {
                int neediest = -1;
                double largest = 0;
                for (int point = 0; point < levels.length; point++) {
                    double lacking = (need.applyAsInt(point) - levels[point]) / (need.applyAsInt(point) + 0.5);
                    neediest = lacking > largest ? point : neediest;
                    largest = Math.max(largest, lacking);
                }
                if (neediest < 0) {
                    return free;
                }
                levels[neediest]++;
            }
            return 0;
        }

        /** A surplus goes first to the nearest sites in the tree of suppliers. */
        private void account(int[] had, int[] levels, Deque<Purchase> bought, int month) {
            int[] spare = new int[had.length];
            Arrays.setAll(spare, point -> had[point] - levels[point]);
            for (int from = 0; from < spare.length; from++) {
                Site giver = site(from);
                List<Integer> takers = spare[from] <= 0
                        ? List.of()
                        : IntStream.range(0, spare.length)
                                .filter(point -> spare[point] < 0)
                                .boxed()
                                .sorted(Comparator.comparingInt(point -> giver.legsTo(site(point))))
                                .toList();
                for (int to : takers) {
                    int units = Math.min(spare[from], -spare[to]);
                    move(giver, Optional.of(site(to)), units, month);
                    spare[from] -= units;
                    spare[to] += units;
                }
                move(giver, Optional.empty(), spare[from], month);
            }
            for (int to = 0; to < spare.length; to++) {
                Site taker = site(to);
                Stream.generate(bought::remove)
                        .limit(Math.max(0, -spare[to]))
                        .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()))
                        .forEach((unit, count) -> orders.add(
                                new PurchaseOrder(taker, count.intValue(), unit.orderIn, unit.neededIn, month)));
            }
        }

        private void move(Site from, Optional<Site> to, int units, int month) {
            if (units > 0) {
                moves.add(new SpareMove(from, to, units, month));
            }
        }

        private Site site(int point) {
            return item.part().point(point).site();
        }
    }
}
