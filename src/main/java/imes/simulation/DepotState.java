package imes.simulation;

import imes.model.StockPoint;
import java.util.ArrayDeque;
import java.util.Queue;

/** One item's depot in a replication: its shelf, and the bases' orders that wait, oldest first. */
final class DepotState {
    final StockPoint depot;
    final ShopState shop;

    private final Queue<Integer> orders = new ArrayDeque<>();
    private final int level;
    private int shelf;

    DepotState(StockPoint depot, int level, ShopState shop) {
        this.depot = depot;
        this.shop = shop;
        this.level = level;
        shelf = level;
    }

    /** Returns whether a spare is sent at once. */
    boolean order(int base) {
        if (shelf > 0) {
            shelf--;
            return true;
        }
        if (level > 0) {
            orders.add(base);
        }
        return false;
    }

    /** Takes a sound unit in place of one that a base removed. Returns the base to send it to, or {@link ShopState#NONE}. */
    int supply(int base) {
        if (level == 0) {
            return base;
        }
        if (orders.isEmpty()) {
            shelf++;
            return ShopState.NONE;
        }
        return orders.remove();
    }
}
