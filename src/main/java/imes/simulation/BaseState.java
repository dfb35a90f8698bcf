package imes.simulation;

import imes.model.StockPoint;
import imes.result.ServiceLevel;

/** One item at one base in a replication: where its units are, and the running totals of what it has seen. */
final class BaseState {
    final int index;
    final StockPoint base;
    final ShopState shop;
    final DepotState depot;
    final PoolState pool;

    final Demand demand;

    /** Numbers the failure that is due. Earlier ones were drawn for another fleet size and are void. */
    int dueFailure;

    /** Units on their way to it from the pool. */
    int incoming;

    /** Units sent to it from the pool, less those that it has sent. */
    int debt;

    /** Of the recorded removals that are being tested, those that found a spare. */
    long testedAndMet;

    /** Spares on the shelf or, below 0, empty positions. */
    private int stock;

    private double since;
    private double watched;
    private double stockedTime;
    private double wholeTime;
    private double backorderTime;
    private long failures;
    private long metFromShelf;
    private long loans;

    /** Where its item's removals come from. */
    enum Demand {
        SINGLE,
        BATCHES,
        RECORDED
    }

    BaseState(int index, StockPoint base, int spares, ShopState shop, DepotState depot, PoolState pool, Demand demand) {
        this.demand = demand;
        this.index = index;
        this.base = base;
        this.shop = shop;
        this.depot = depot;
        this.pool = pool;
        stock = spares;
    }

    /** Whether its item's travel, lead times and ample repairs take just their stated time. */
    boolean hasFixedTimes() {
        return demand != Demand.SINGLE;
    }

    int shelf() {
        return Math.max(0, stock);
    }

    int empty() {
        return Math.max(0, -stock);
    }

    int uncovered() {
        return empty() - incoming;
    }

    int running() {
        return base.operating() - empty();
    }

    void fail(double now) {
        failures++;
        metFromShelf += pool.hasSpare() ? 1 : 0;
        change(-1, now);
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
        wholeTime += stock >= 0 ? elapsed : 0;
        backorderTime += empty() * elapsed;
        since = now;
    }

    ServiceLevel seen(double now) {
        advance(now);
        double own = stockedTime / watched;
        double fill = base.pool().isPresent() ? Math.min(1, pool.stockedTime(now) / watched) : own;
        double backorders = backorderTime / watched;
        return new ServiceLevel(
                fill,
                failures == 0 ? fill : (double) metFromShelf / failures,
                wholeTime / watched,
                backorders,
                1 - backorders / base.operating(),
                failures == 0 ? 0 : failures / (watched * base.demand()),
                own,
                loans / watched);
    }

    /** All that it has seen must have been taken at this time. */
    void forget() {
        watched = 0;
        stockedTime = 0;
        wholeTime = 0;
        backorderTime = 0;
        failures = 0;
        metFromShelf = 0;
        loans = 0;
        pool.forget();
        shop.forget();
        depot.shop.forget();
    }
}
