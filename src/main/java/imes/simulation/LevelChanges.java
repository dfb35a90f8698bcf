package imes.simulation;

/** Changes the levels in a replication, at the time that it has reached. Spares need no travel, even to a site whose order they fill. */
record LevelChanges(Replication run) {
    /** A lowered level gives up the spares on the shelf, and then the next units that return. */
    void change(PointState state, int from, int to) {
        state.returnsUnits = state.facts.site().isDepot() && to == 0;
        for (int level = from; level < to; level++) {
            addSpare(state);
        }
        for (int level = from; level > to; level--) {
            state.pool.giveUp(state, run.now());
        }
    }

    /** A base gets so many fewer spares than its level says, because another had scrapped them. */
    void withhold(PointState base, int units) {
        change(base, units, 0);
        base.lost += units;
    }

    private void addSpare(PointState state) {
        run.receive(state, order -> {
            if (order instanceof Order.Resupply resupply) {
                addSpare(resupply.site());
            } else {
                run.fill(order);
            }
        });
    }
}
