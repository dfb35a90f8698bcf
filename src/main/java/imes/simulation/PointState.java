package imes.simulation;

import imes.model.StockPoint;
import imes.model.Usage;
import imes.result.ServiceLevel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One part at one site in a replication: its shelf, the orders that wait for it, and running totals of what it has seen. */
final class PointState {
    final int index;
    final StockPoint facts;
    final ShopState shop;
    final PoolState pool;

    /** What it asks of its supplier. */
    final Order resupply = new Order.Resupply(this);

    /** Whether its part's travel, lead times and ample repairs take just their stated time. */
    final boolean fixedTimes;

    /** Whether it has no removals but those that it is given. */
    final boolean recorded;

    final Map<Order, Unit> keptUnits = new HashMap<>();

    /** For each order, the units that are kept for it and have yet to come. It is counted only if its level may change. */
    final Map<Order, Integer> keptAway = new HashMap<>();

    /** Its units that wait for a channel. */
    final TimedCount backlog = new TimedCount();

    /** A depot with no stock returns each unit to whoever ordered it. */
    boolean returnsUnits;

    /** Whether its level may change. A depot that returns units must then know the order in which they were asked for. */
    boolean levelMayChange;

    /** The returning units that a lowered level has still to give up. */
    int surplus;

    boolean replacesScrap = true;
    long scrapped;

    /** The scrapped units that its level still counts, and that will never be replaced. */
    int lost;

    /** What runs here now. */
    Usage.Running fleet;

    /** Null unless a horizon asks what the removals can expect. */
    @Nullable
    Exposure exposure;

    /** Null at the depot. */
    @Nullable
    PointState supplier;

    /** Numbers the failure that is due. Earlier ones were drawn for another fleet size and are void. */
    int dueFailure;

    /** Units on their way to it from the pool. */
    int incoming;

    /** Units sent to it from the pool, less those that it has sent. */
    int debt;

    /** Of the recorded removals that are being tested, those that found a spare. */
    long testedAndMet;

    /** Oldest first. Its own empty positions are among them only if it supplies other sites too. */
    private final Deque<Order> orders = new ArrayDeque<>(0);

    private final List<Cause> causes = new ArrayList<>(0);
    private boolean supplies;

    /** Spares on the shelf or, below 0, empty positions. */
    private int stock;

    /** Those of the empty positions that belonged to systems which have left. They are still owed, but are no backorders. */
    private int departed;

    /** The orders that wait, apart from its own positions. */
    private int owed;

    private double since;
    private double watched;
    private double stockedTime;
    private double wholeTime;
    private double backorderTime;
    private double owedTime;
    private long failures;
    private long metFromShelf;
    private long loans;

    private record Cause(PointState subPart, double share) {}

    /** The share of time with a spare on the shelf, and the mean number of orders of any kind that wait. */
    record Shelf(double fillRate, double backorders) {}

    PointState(
            int index,
            StockPoint facts,
            int spares,
            ShopState shop,
            PoolState pool,
            boolean fixedTimes,
            boolean recorded) {
        this.index = index;
        this.facts = facts;
        this.shop = shop;
        this.pool = pool;
        this.fixedTimes = fixedTimes;
        this.recorded = recorded;
        returnsUnits = facts.site().isDepot() && spares == 0;
        stock = spares;
        fleet = new Usage.Running(facts.operating(), facts.failureRate());
    }

    void orderFrom(PointState site) {
        supplier = site;
        site.supplies = true;
    }

    void addCause(PointState subPart, double share) {
        causes.add(new Cause(subPart, share));
    }

    boolean hasSubParts() {
        return !causes.isEmpty();
    }

    /** The shelf of the sub-part that a repair here needs, if it needs one, given a draw from 0 to 1. */
    @Nullable
    PointState cause(double draw) {
        double left = draw;
        for (Cause cause : causes) {
            left -= cause.share;
            if (left < 0) {
                return cause.subPart;
            }
        }
        return null;
    }

    /** Returns whether a spare fills the order at once. Otherwise the order waits. */
    boolean take(Order order, double now) {
        if (stock > 0) {
            change(-1, now);
            return true;
        }
        advance(now);
        owed++;
        if (!returnsUnits || levelMayChange) {
            orders.add(order);
        }
        return false;
    }

    /** Removes the oldest order, unless there is none or it is one of the site's own positions. */
    @Nullable
    Order nextOrder(double now) {
        if (owed == 0 || orders.peek() == Order.Position.EMPTY) {
            return null;
        }
        settle(now);
        Order order = returnsUnits ? oldestWithNoUnit() : orders.element();
        orders.removeFirstOccurrence(order);
        return order;
    }

    /** A depot that has given up its stock has some units that are kept for nobody, and as many orders for which none is kept. */
    private Order oldestWithNoUnit() {
        Map<Order, Integer> coming = new HashMap<>(keptAway);
        Order oldest = orders.element();
        for (Iterator<Order> newest = orders.descendingIterator(); newest.hasNext(); ) {
            Order order = newest.next();
            oldest = coming.merge(order, -1, Integer::sum) < 0 ? order : oldest;
        }
        return oldest;
    }

    /** Whether a unit that was kept for an order fills it. If the level has changed meanwhile, it may be given up, or be any other's instead. */
    boolean returnTo(Order order, double now) {
        if (levelMayChange) {
            keptAway.merge(order, -1, Integer::sum);
            if (!returnsUnits || surplus > 0 || !orders.removeFirstOccurrence(order)) {
                return false;
            }
        }
        settle(now);
        return true;
    }

    private void settle(double now) {
        advance(now);
        owed--;
    }

    void fillPosition(double now) {
        if (supplies) {
            orders.removeFirstOccurrence(Order.Position.EMPTY);
        }
        change(1, now);
        departed = Math.max(0, departed - 1);
    }

    /** Systems arrive and leave with their units fitted. */
    void changeFleet(Usage.Running next, double now) {
        advance(now);
        departed += Math.max(0, backorders() - next.operating());
        fleet = next;
    }

    int shelf() {
        return Math.max(0, stock);
    }

    int empty() {
        return Math.max(0, -stock);
    }

    private int backorders() {
        return empty() - departed;
    }

    int uncovered() {
        return backorders() - incoming;
    }

    int running() {
        return fleet.operating() - backorders();
    }

    void fail(double now) {
        failures++;
        metFromShelf += pool.hasSpare() ? 1 : 0;
        change(-1, now);
        if (supplies && stock < 0) {
            orders.add(Order.Position.EMPTY);
        }
    }

    void countLoan() {
        loans++;
    }

    void change(int units, double now) {
        advance(now);
        int before = shelf();
        stock += units;
        pool.changeShelves(shelf() - before, now);
    }

    private void advance(double now) {
        double elapsed = now - since;
        watched += elapsed;
        stockedTime += stock > 0 ? elapsed : 0;
        wholeTime += backorders() == 0 ? elapsed : 0;
        backorderTime += backorders() * elapsed;
        owedTime += owed * elapsed;
        since = now;
        if (exposure != null) {
            exposure.add(elapsed, shelf(), running());
        }
    }

    Shelf shelfSeen(double now) {
        advance(now);
        return new Shelf(stockedTime / watched, (backorderTime + owedTime) / watched);
    }

    ServiceLevel seen(double now) {
        advance(now);
        double own = stockedTime / watched;
        double fill = facts.pool().isPresent() ? Math.min(1, pool.stockedTime(now) / watched) : own;
        double backorders = backorderTime / watched;
        return new ServiceLevel(
                fill,
                failures == 0 ? fill : (double) metFromShelf / failures,
                wholeTime / watched,
                backorders,
                1 - backorders / fleet.operating(),
                failures == 0 ? 0 : failures / (watched * fleet.demand()),
                own,
                loans / watched);
    }

    long failures() {
        return failures;
    }

    long metFromShelf() {
        return metFromShelf;
    }

    /** Starts its totals afresh. */
    void restart(double now) {
        advance(now);
        pool.stockedTime(now);
        forget();
        backlog.restart(now);
        shop.backlog.restart(now);
        scrapped = 0;
    }

    /** All that it has seen must have been taken at this time. */
    void forget() {
        watched = 0;
        stockedTime = 0;
        wholeTime = 0;
        backorderTime = 0;
        owedTime = 0;
        failures = 0;
        metFromShelf = 0;
        loans = 0;
        pool.forget();
        shop.forget();
    }
}
