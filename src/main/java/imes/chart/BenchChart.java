package imes.chart;

import imes.analysis.network.ShopValues;
import imes.chart.BarCharts.Layout;
import imes.chart.BarCharts.Row;
import imes.presentation.NumberStyle;
import imes.presentation.ShopValueTables;
import imes.wording.Labels;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What one more repair bench would cost and save at each shop. */
public final class BenchChart {
    private BenchChart() {}

    public static Exhibit of(ShopValues values, Caption caption) {
        ShopValueTables tables = new ShopValueTables(values, caption.units());
        boolean several = values.channels().stream()
                                .map(channel -> channel.site().itemName())
                                .distinct()
                                .count()
                        + values.shared().size()
                > 1;
        Stream<Row> shared = values.shared().stream()
                .map(each -> new Row(
                        Labels.brief(each.shop().id()),
                        each.shop().channelCost().orElse(Double.NaN),
                        each.oneMore().cost(),
                        Double.isNaN(each.oneMore().cost())));
        List<Row> rows = Stream.concat(
                        shared,
                        values.channels().stream()
                                .map(channel -> new Row(
                                        channel.site().name()
                                                + (several
                                                        ? " for "
                                                                + Caption.of(channel.site()
                                                                        .result()
                                                                        .part())
                                                        : ""),
                                        channel.price(),
                                        channel.saving(),
                                        false)))
                .sorted(Comparator.comparingDouble(row -> values.shared().isEmpty() ? 0 : -row.second()))
                .toList();
        Layout layout = new Layout(
                rows.stream()
                        .filter(row -> row.second() > 0)
                        .max(Comparator.comparingDouble(Row::second))
                        .map(row -> rows.stream().allMatch(each -> each.first() > each.second())
                                ? "No further repair bench would pay for itself"
                                : "One more repair bench saves most: " + row.name())
                        .orElse("One more repair bench would save nothing"),
                "One more repair bench",
                "It costs",
                "It saves",
                rows.stream().anyMatch(row -> row.first() >= 0),
                tables.savingStyle());
        return new Exhibit(
                chartStyle -> BarCharts.draw(
                        rows,
                        layout,
                        Axes.numbers(
                                layout.sideBySide() ? "Cost and saving" : "Saving",
                                caption.units().costUnit(),
                                NumberStyle.MONEY),
                        caption,
                        chartStyle),
                Stream.of(
                                Stream.of(tables.sharedTable()).filter(table -> table.rows() > 0),
                                Stream.of(tables.channelTable())
                                        .filter(table -> table.rows() > 0
                                                || values.shared().isEmpty()),
                                Stream.of(tables.poolingTable()).filter(table -> table.rows() > 0))
                        .flatMap(part -> part)
                        .toList(),
                tables.summary());
    }
}
