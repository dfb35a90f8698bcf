package imes.analysis.backtest;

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

    /** For its own row. A sub-part's removals are not scored, so it shows just its stock. */
    public Scores shown() {
        Scores all = scores();
        return item.part().isSubPart()
                ? new Scores(
                        all.plan().ofStockAlone(),
                        all.today().ofStockAlone(),
                        all.textbook().ofStockAlone())
                : all;
    }
}
