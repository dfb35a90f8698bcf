package imes.chart;

import imes.presentation.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.JFreeChart;

/**
 * One analysis as it is shown and exported: a chart, the tables behind it, and what it says in words.
 *
 * @param tables the first holds the chart's numbers
 * @param companion the same analysis by another measure, which the window draws where the tables leave room
 */
public record Exhibit(
        Function<ChartStyle, JFreeChart> chart,
        List<Table> tables,
        String note,
        Optional<Function<ChartStyle, JFreeChart>> companion) {
    public Exhibit {
        tables = List.copyOf(tables);
    }

    public Exhibit(Function<ChartStyle, JFreeChart> chart, List<Table> tables, String note) {
        this(chart, tables, note, Optional.empty());
    }

    public Exhibit withCompanion(Function<ChartStyle, JFreeChart> second) {
        return new Exhibit(chart, tables, note, Optional.of(second));
    }

    public JFreeChart draw(ChartStyle chartStyle) {
        return chart.apply(chartStyle);
    }

    /** With another table, straight after the first. */
    public Exhibit withSecond(Table second) {
        List<Table> all = new ArrayList<>(tables);
        all.add(1, second);
        return new Exhibit(chart, all, note, companion);
    }

    /** With this table in place of the one that has its title. */
    public Exhibit replacing(Table table) {
        return new Exhibit(
                chart,
                tables.stream()
                        .map(old -> old.title().equals(table.title()) ? table : old)
                        .toList(),
                note,
                companion);
    }

    /** With more sentences at the end of its note. */
    public Exhibit withNote(String more) {
        return new Exhibit(chart, tables, (note + " " + more).strip(), companion);
    }
}
