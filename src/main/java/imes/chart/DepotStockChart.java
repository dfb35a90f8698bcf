package imes.chart;

import imes.analysis.network.ShopValues;
import imes.presentation.NumberStyle;
import imes.presentation.ShopValueTables;
import imes.wording.Units;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What stock at the depot saves, for a scenario that has no repair benches to value. */
public final class DepotStockChart {
    private DepotStockChart() {}

    public static Exhibit of(ShopValues values, Caption caption) {
        Units units = caption.units();
        NumberStyle money = NumberStyle.ofCost(units);
        ShopValueTables tables = new ShopValueTables(values, units);
        List<ShopValues.Pooling> ranked = values.pooling().stream()
                .filter(ShopValues.Pooling::compares)
                .sorted(Comparator.comparingDouble(each -> -each.saving()))
                .toList();
        String finding = ranked.stream()
                .findFirst()
                .filter(best -> best.saving() > 0)
                .map(best -> ranked.size() == 1
                        ? "Stock at the depot saves about " + units.roughAmount(best.saving())
                        : "Stock at the depot saves most on "
                                + Caption.of(best.pooled().part()))
                .orElse("Stock at the depot saves nothing");
        return new Exhibit(
                chartStyle -> BarCharts.ranked(
                        finding,
                        ranked,
                        each -> Caption.of(each.pooled().part()),
                        Map.entry("Without depot stock", each -> each.unpooled().cost()),
                        Map.entry("With it", each -> each.pooled().cost()),
                        Axes.numbers(units.costLabel(), units.costUnit(), money),
                        money,
                        caption,
                        chartStyle),
                List.of(tables.poolingTable()),
                tables.pooling().strip());
    }
}
