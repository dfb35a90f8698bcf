package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.findings.RowLedger;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Applies the user's choice of rows, by their values or by whether they are hidden, and enters the rest in the ledger. */
public final class RowChoice {
    private static final int MOST_CODES = 20;
    private static final int LONGEST_CODE = 30;

    private final PartsList list;
    private final Map<ListColumn, RowFilter> filters;
    private final boolean skipsHidden;
    private final Findings findings;
    private final RowLedger ledger;

    public RowChoice(PartsList list, Findings findings, RowLedger ledger) {
        this.list = list;
        this.findings = findings;
        this.ledger = ledger;
        filters = list.outline().filters();
        skipsHidden = list.outline().mapping().options().contains(Mapping.Option.SKIP_HIDDEN_ROWS);
        for (SheetRow row : list.outline().top()) {
            if (row.number() <= list.header().lastRow()) {
                ledger.enter(
                        row,
                        row.number() < list.header().firstRow()
                                ? RowFate.leftOut("standing above the header")
                                : RowFate.HEADER);
            }
        }
        filters.forEach((column, filter) -> filter.byValue().keySet().stream()
                .filter(value -> list.rows().stream()
                        .noneMatch(row -> Words.name(column.cell(row).label()).equalsIgnoreCase(value)))
                .forEach(value -> findings.notice("No row has " + Words.quote(value) + " in " + column.place() + ".")));
    }

    /** {@code names} are the row's names by their roles, where it takes them from the row above. */
    public RowFilter.Action of(SheetRow row, Map<ColumnRole, String> names) {
        if (row.hidden()) {
            findings.offer(Mapping.Option.SKIP_HIDDEN_ROWS);
            findings.notice(
                    skipsHidden
                            ? "skipped, as hidden."
                            : "hidden or filtered out in the sheet, but read all the same. To leave such rows out, choose Skip hidden rows (--skip-hidden-rows).",
                    row);
            if (skipsHidden) {
                ledger.enter(row, RowFate.leftOut("hidden"));
                return RowFilter.Action.LEAVE_OUT;
            }
        }
        RowFilter.Action chosen = RowFilter.Action.KEEP;
        for (Map.Entry<ListColumn, RowFilter> filter : filters.entrySet()) {
            ListColumn column = filter.getKey();
            RowFilter.Action action = filter.getValue()
                    .action(names.getOrDefault(column.role(), column.cell(row).label()));
            if (action == RowFilter.Action.LEAVE_OUT) {
                ledger.enter(row, RowFate.leftOut("not kept by " + Words.quote(column.header())));
                return action;
            }
            chosen = action == RowFilter.Action.SUBTRACT ? action : chosen;
        }
        return chosen;
    }

    /** Asks about a column whose values show that the rows of a log are not all removals. */
    public void askAboutMovements() {
        for (ListColumn column : undecided()) {
            List<String> values = list.valuesOf(column);
            boolean several = values.stream().filter(value -> !value.isEmpty()).count() > 1
                    || (values.size() > 1 && Clues.mentions(column.header(), "reversal|reversed|cancell?ed"))
                    || !list.values().containsKey(column.index());
            boolean named = Clues.namesMovement(column.header())
                    && (several || values.stream().anyMatch(Clues::codesNoIssue));
            boolean freeText = Clues.mentions(column.header(), "remarks?|comments?|notes?|description");
            // A user who keeps some values has chosen among them, whichever column tells them apart.
            boolean chosen = filters.values().stream()
                            .anyMatch(filter -> filter.byValue().containsValue(RowFilter.Action.KEEP))
                    && !Clues.mentions(column.header(), "reversal|reversed|cancell?ed")
                    && filters.keySet().stream().anyMatch(ListColumn::isSkipped);
            if (!chosen && (named || (!freeText && Clues.mixesMovements(column.header(), values)))) {
                findings.ask(
                        "movements",
                        column.place(),
                        "its rows may not all be removals" + listed(values)
                                + ". Say which to keep and which to subtract (--keep \"" + column.header()
                                + "=…\", --subtract \"" + column.header()
                                + "=…\"). If every row is a removal, skip the column (--column \"" + column.header()
                                + "=skip\").");
            } else if (!chosen && mayBeCodes(column, values)) {
                findings.notice("Counted the rows as removals whatever they have in " + column.place() + ": "
                        + Words.list(values.stream().map(Words::quote).toList(), MOST_CODES)
                        + ". If some are receipts, transfers or reversals, say which to keep (--keep \""
                        + column.header() + "=…\").");
            }
        }
    }

    /** A few short values, some of them in several rows, may be a system's own codes for its movements. */
    private boolean mayBeCodes(ListColumn column, List<String> values) {
        return values.size() > 1
                && values.size() <= MOST_CODES
                && values.size() < list.rows().size()
                && values.stream().allMatch(value -> value.length() <= LONGEST_CODE)
                && !Clues.describesRemoval(column.header());
    }

    /**
     * Asks about a column whose values show that some of a list's stock is not spares, or not owned. With one row for each part
     * beside its rate, the column more likely describes the units that run, so it gets a notice.
     */
    void askAboutOwnership(List<ListRows.Row> rows, boolean refers) {
        List<ListColumn> stock = list.columns().stream()
                .filter(column -> column.role().isStock())
                .toList();
        for (ListColumn column : undecided()) {
            if (!Clues.namesOwnership(column.header())) {
                continue;
            }
            List<String> values = rows.stream()
                    .map(ListRows.Row::cells)
                    .filter(row -> stock.stream()
                            .anyMatch(count -> !count.cell(row).isBlank()
                                    && !count.cell(row).text().strip().equals("0")))
                    .map(row -> Words.name(column.cell(row).label()))
                    .distinct()
                    .filter(Clues::isNotOwned)
                    .toList();
            if (values.isEmpty()) {
                continue;
            }
            String leaveOut = "--leave-out \"" + column.header() + "=" + String.join(",", values) + "\"";
            if (refers || rows.stream().map(ListRows.Row::key).distinct().count() < rows.size()) {
                findings.ask(
                        column.place(),
                        "some of its rows may not be spares that you own" + listed(values) + ". Leave them out ("
                                + leaveOut + "). If they all count, skip the column (--column \"" + column.header()
                                + "=skip\").");
            } else {
                findings.notice("Counted the stock of every row as spares that you own, although " + column.place()
                        + " has " + Words.list(values.stream().map(Words::quote).toList(), 12) + ".");
            }
        }
    }

    /** Naming only what to subtract says nothing of the other values, unless there is just one. */
    private List<ListColumn> undecided() {
        List<ListColumn> columns = new ArrayList<>();
        for (ListColumn column : list.columns()) {
            RowFilter filter = filters.getOrDefault(column, RowFilter.NONE);
            long unnamed = list.valuesOf(column).stream()
                    .filter(value -> !filter.byValue().containsKey(value))
                    .count();
            boolean decided = !filter.equals(RowFilter.NONE)
                    && (unnamed <= 1
                            || filter.byValue().values().stream()
                                    .anyMatch(action -> action != RowFilter.Action.SUBTRACT));
            if (column.isSkipped() && !decided && !list.outline().explained().contains(column.index())) {
                columns.add(column);
            }
        }
        return columns;
    }

    private static String listed(List<String> values) {
        return values.isEmpty()
                ? ""
                : ", since it has "
                        + Words.list(values.stream().map(Words::quote).toList(), 12);
    }
}
