package imes.benchmark;

import imes.analysis.Totals;
import imes.history.History;
import imes.model.CalendarUnit;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.PeriodHistories;
import imes.testing.Fixtures;
import imes.testing.Removals;
import java.util.List;

/** What learning from histories costs in time, and in stock where there was nothing to learn. */
final class HistoryStudy {
    private static final int PARTS = 5_000;
    private static final int MONTHS = 48;

    private HistoryStudy() {}

    static void speed() throws Exception {
        Draft lumpy = Removals.catalogue(Removals.steady(PARTS, MONTHS, 100, 1));
        Draft plain = lumpy.map(item -> {
            double hours = item.values().number(Field.HISTORY_HOURS, CalendarUnit.YEAR);
            double removals = item.values().number(Field.HISTORY_REMOVALS, CalendarUnit.YEAR);
            ItemDraft bare = PeriodHistories.without(item);
            return bare.withValues(bare.values().with(Field.MTBUR, hours / (removals + 0.5)));
        });
        new Runs()
                .solve("plain", plain)
                .solve("learnt", lumpy)
                .add("backtest", "backtest", Runs.saved(lumpy, "learnt"), "--format", "json")
                .measure(Integer.getInteger("rounds", 3), "learnt / plain", "backtest / plain");
    }

    static void steady() {
        for (int months : new int[] {12, 24, 48}) {
            for (int parts : new int[] {1, 20, 1_000}) {
                List<History> all = Removals.steady(1_000, months, 1, months);
                double learnt = 0;
                double totals = 0;
                for (int first = 0; first < all.size(); first += parts) {
                    Draft draft = Removals.catalogue(all.subList(first, first + parts));
                    learnt += Totals.of(Fixtures.solve(draft)).spares();
                    totals += Totals.of(Fixtures.solve(Removals.totalsOnly(draft)))
                            .spares();
                }
                System.out.printf(
                        "%d months, %d parts at a time: %.3f times the spares%n", months, parts, learnt / totals);
            }
        }
    }
}
