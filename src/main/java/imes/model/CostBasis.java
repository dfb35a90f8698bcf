package imes.model;

/** What an item's holding cost stands for. */
public enum CostBasis {
    /** A cost for each unit of time, as the planner stated it. */
    RUNNING_COST,
    /** No holding cost is stated anywhere, so a spare counts at its price. */
    PRICE,
    /** Nor are all prices, so each spare counts as one. */
    COUNT,
    /** Other items have a running cost and this one has none. It counts as zero, and gets the fewest spares. */
    NONE
}
