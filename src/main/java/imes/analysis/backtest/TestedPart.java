package imes.analysis.backtest;

import imes.model.ClassTarget;
import imes.model.Item;
import java.util.List;

/**
 * One part in a back-test.
 *
 * @param className empty if it has none
 * @param sites one for each of its stock points. Those that do not run it have only their stock
 */
public record TestedPart(Item item, String className, List<Scores> sites) {

    public Scores scores() {
        return sites.stream().reduce(Scores.NONE, Scores::plus);
    }

    /** A base's own target or its class's, whichever is higher; 0 if it has neither. */
    public double target(int base) {
        return Math.max(
                item.objective().at(base).minFillRate(),
                item.objective().classTarget().map(ClassTarget::fillRate).orElse(0.0));
    }
}
