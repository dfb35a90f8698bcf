package imes.simulation;

import imes.model.Base;
import imes.result.ServiceLevel;

/** One base in a replication: where its units are, and the running totals of what it has seen. */
final class BaseState {
    final Base base;
    int inShop;

    /** Numbers the failure that is due. Earlier ones were drawn for another fleet size and are void. */
    int dueFailure;

    private int away;
    private double since;
    private double watched;
    private double stockedTime;
    private double backorderTime;
    private long failures;
    private long metFromShelf;

    BaseState(Base base) {
        this.base = base;
    }

    int running() {
        return base.operating() - Math.max(0, away - base.spares());
    }

    void fail(double now) {
        advance(now);
        failures++;
        metFromShelf += away < base.spares() ? 1 : 0;
        away++;
    }

    /** Returns whether the unit filled an empty position. */
    boolean receive(double now) {
        advance(now);
        return away-- > base.spares();
    }

    private void advance(double now) {
        double elapsed = now - since;
        watched += elapsed;
        stockedTime += away < base.spares() ? elapsed : 0;
        backorderTime += Math.max(0, away - base.spares()) * elapsed;
        since = now;
    }

    ServiceLevel seen(double now) {
        advance(now);
        double fill = stockedTime / watched;
        double backorders = backorderTime / watched;
        return new ServiceLevel(
                fill,
                failures == 0 ? fill : (double) metFromShelf / failures,
                backorders,
                1 - backorders / base.operating(),
                failures == 0 ? 0 : failures / (watched * base.demand()));
    }

    void forget() {
        watched = 0;
        stockedTime = 0;
        backorderTime = 0;
        failures = 0;
        metFromShelf = 0;
    }
}
