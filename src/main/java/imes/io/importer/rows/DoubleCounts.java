package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.text.Words;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds what a report shows twice, so that adding it up would count the same spares or removals again. */
final class DoubleCounts {
    private DoubleCounts() {}

    static void ask(PartsList list, List<ListRows.Row> rows, Catalogue catalogue, Findings findings) {
        if (list.isOwnTable()) {
            return;
        }
        if (!Catalogue.describesParts(list.outline())
                && list.find(ColumnRole.ITEM).isPresent()) {
            list.find(ColumnRole.BASE).ifPresent(sites -> askAboutAllSites(list, sites, rows, catalogue, findings));
        }
        if (list.outline()
                .mapping()
                .sheetRule()
                .repeatedRows()
                .filter(RepeatedRows.ADD::equals)
                .isEmpty()) {
            list.find(ColumnRole.SPARE_SERIAL).ifPresent(serials -> askAboutSerials(serials, rows, findings));
        }
    }

    private static void askAboutAllSites(
            PartsList list, ListColumn sites, List<ListRows.Row> rows, Catalogue catalogue, Findings findings) {
        RowFilter said = list.outline().filters().getOrDefault(sites, RowFilter.NONE);
        List<String> names = rows.stream().map(ListRows.Row::name).distinct().toList();
        for (String name : names.size() > 1 ? names : List.<String>of()) {
            if (Clues.namesAllSites(name)
                    && catalogue.site(name).isEmpty()
                    && !said.byValue().containsKey(name)) {
                findings.ask(
                        sites.place(),
                        "its rows with " + Words.quote(name)
                                + " may be the totals of the other sites. Leave them out (--leave-out \""
                                + sites.header() + "=" + name
                                + "\"). If it is a site, name it among the sites to keep (--keep).");
            }
        }
    }

    /** Identical rows are left to the rule for repeated rows. */
    private static void askAboutSerials(ListColumn serials, List<ListRows.Row> rows, Findings findings) {
        Map<List<String>, ListRows.Row> seen = new HashMap<>();
        for (ListRows.Row row : rows) {
            String serial = Clues.serial(serials.cell(row.cells()).shown());
            ListRows.Row earlier =
                    serial.isEmpty() || row.subtracts() ? null : seen.putIfAbsent(List.of(row.written(), serial), row);
            if (earlier != null && earlier.digest() != row.digest()) {
                findings.ask(
                        "row " + row.cells().number(),
                        "the unit " + Words.quote(serials.cell(row.cells()).shown()) + " of " + Words.quote(row.item())
                                + " stands in row " + earlier.cells().number()
                                + " too. Keep one of the two, or say that repeated rows add up (--repeated-rows add).");
            }
        }
    }

    /** The columns to count once. A report by batch or bin often repeats all that is on order or in repair on each row. */
    static List<ListColumn> repeatedOnEachRow(
            List<ListColumn> values,
            Collection<List<ListRows.Row>> groups,
            Optional<RepeatedRows> said,
            CellReader cells,
            Findings findings) {
        List<ColumnRole> away = List.of(ColumnRole.ON_ORDER, ColumnRole.IN_REPAIR);
        if (said.filter(choice -> choice != RepeatedRows.ONCE).isPresent()
                || values.stream().noneMatch(column -> column.role().isStock() && !away.contains(column.role()))) {
            return List.of();
        }
        List<List<ListRows.Row>> repeats = groups.stream()
                .filter(group -> group.stream()
                        .anyMatch(row -> row.digest() != group.get(0).digest()))
                .filter(group -> group.stream()
                        .allMatch(row -> row.written().equals(group.get(0).written())))
                .toList();
        List<ListColumn> once = values.stream()
                .filter(column -> away.contains(column.role()))
                .filter(column -> repeats.stream()
                        .anyMatch(group -> Counts.number(column, group.get(0).cells(), cells) > 0))
                .filter(column -> repeats.stream()
                        .allMatch(group -> group.stream()
                                        .mapToDouble(row -> Counts.number(column, row.cells(), cells))
                                        .distinct()
                                        .count()
                                == 1))
                .toList();
        for (ListColumn column : said.isEmpty() ? once : List.<ListColumn>of()) {
            findings.ask(
                    column.place(),
                    "it is the same on every row of a part and site, so it may be their total, repeated. Say that it counts once (--repeated-rows once), or that it adds up (--repeated-rows add).");
        }
        return once;
    }
}
