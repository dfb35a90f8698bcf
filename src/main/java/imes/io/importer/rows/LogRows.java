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
import imes.tables.Field;
import imes.tables.Range;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the rows of a removal log that count, which of them are reversals, and the units of each. */
public final class LogRows {
    private static final ColumnRole COUNT = ColumnRole.of(Field.HISTORY_REMOVALS);

    /** A few rows with no part are strays. More than this share are a report that names each part once. */
    private static final double MOST_NAMELESS = 0.2;

    private final PartsList list;
    private final Mapping mapping;
    private final Findings findings;
    private final RowLedger ledger;
    private final List<SheetRow> rows = new ArrayList<>();
    private final Set<SheetRow> reversals = new HashSet<>();
    private final List<SheetRow> nameless = new ArrayList<>();
    private final boolean hasReceipts;

    public LogRows(PartsList list, Catalogue catalogue, Findings findings, RowLedger ledger) {
        this.list = list;
        this.findings = findings;
        this.ledger = ledger;
        mapping = list.outline().mapping();
        hasReceipts =
                list.columns().stream().anyMatch(column -> column.isSkipped() && Clues.countsReceipts(column.header()));
        List<Integer> read = new Columns(list.columns(), mapping, findings)
                .all().stream()
                        .filter(column -> column.index() >= 0 && !column.isSkipped())
                        .map(ListColumn::index)
                        .toList();
        RowChoice choice = new RowChoice(list, findings, ledger);
        choice.askAboutMovements();
        for (SheetRow row : list.rows()) {
            Optional<String> reason = list.header().isRepeatedBy(row, read)
                    ? Optional.of("a repeated header")
                    : reasonToSkip(row, catalogue);
            if (reason.isPresent()) {
                ledger.enter(row, RowFate.leftOut(reason.get()));
            } else {
                add(row, choice.of(row, Map.of()), catalogue);
            }
        }
        if (nameless.size() > Math.max(1, MOST_NAMELESS * rows.size())) {
            ListColumn parts = list.find(ColumnRole.ITEM).orElseThrow();
            findings.ask(
                    parts.place(nameless.get(0)),
                    Words.count(nameless.size(), "row")
                            + " have a date but no part. Fill in their parts, or say that they are left out (--leave-out \""
                            + parts.header() + "=\").");
        }
    }

    public List<SheetRow> all() {
        return rows;
    }

    public Set<SheetRow> reversals() {
        return reversals;
    }

    private Optional<String> reasonToSkip(SheetRow row, Catalogue catalogue) {
        String part = list.name(ColumnRole.ITEM, row);
        String date = list.name(ColumnRole.REMOVAL_DATE, row);
        if (!date.isEmpty()) {
            return TotalsAndNotes.isTotal(date) ? Optional.of("a total") : Optional.empty();
        }
        if (TotalsAndNotes.isTotal(part)
                || TotalsAndNotes.isTotal(Words.name(row.cell(0).raw()))) {
            return Optional.of("a total");
        }
        return row.filledWidth() == 1 && catalogue.part(part).isEmpty()
                ? Optional.of("a note with no values")
                : Optional.empty();
    }

    private void add(SheetRow row, RowFilter.Action action, Catalogue catalogue) {
        if (action == RowFilter.Action.LEAVE_OUT) {
            return;
        }
        if (list.name(ColumnRole.ITEM, row).isEmpty()) {
            findings.notice("skipped, as it names no part.", row);
            ledger.enter(row, RowFate.leftOut("naming no part"));
            if (!list.name(ColumnRole.REMOVAL_DATE, row).isEmpty()) {
                nameless.add(row);
            }
        } else if (hasReceipts
                && list.find(COUNT).filter(column -> column.cell(row).isBlank()).isPresent()) {
            findings.notice("skipped, as nothing was issued in it.", row);
            ledger.enter(row, RowFate.leftOut("issuing nothing"));
        } else {
            ledger.enter(row, RowFate.ASKED);
            catalogue.askIfLedByPart(list.name(ColumnRole.ITEM, row), row, findings);
            rows.add(row);
            if (action == RowFilter.Action.SUBTRACT) {
                reversals.add(row);
            }
        }
    }

    /** A ledger may write every issue as a negative quantity. Signs that differ mark different kinds of row. */
    public Map<SheetRow, Integer> counts(Catalogue catalogue) {
        Optional<ListColumn> column = list.find(COUNT);
        if (column.isEmpty()) {
            return Map.of();
        }
        CellReader cells = new CellReader(list.separator(), rows, List.of(column.get()), mapping, findings);
        Map<SheetRow, Integer> counts = new HashMap<>();
        double sign = 0;
        for (SheetRow row : rows) {
            double count =
                    cells.read(column.get(), row).map(CellReader.Amount::number).orElse(sign < 0 ? -1.0 : 1.0);
            if (column.get().cell(row).isBlank()) {
                findings.notice("no quantity is given, so one unit was counted.", row);
            }
            String text = Words.quote(column.get().cell(row).text());
            if (!Range.UNITS.allows(Math.abs(count))) {
                // A ledger also issues oil by the litre.
                if (catalogue.part(list.name(ColumnRole.ITEM, row)).isPresent()) {
                    findings.ask(column.get().place(row), text + " is not allowed. Enter " + Range.UNITS.words() + ".");
                }
                count = 0;
            } else if (!reversals.contains(row) && count * sign < 0) {
                findings.ask(
                        "movements",
                        column.get().place(row),
                        text + " has the opposite sign to the rows above it, so the rows cannot all be removals. "
                                + "Say which to keep and which to subtract, by this or another column (--keep, --subtract).");
            } else if (!reversals.contains(row) && count != 0) {
                sign = Math.signum(count);
            }
            counts.put(row, (int) Math.abs(count));
        }
        if (sign < 0 && findings.questions().isEmpty()) {
            findings.notice("Took the negative quantities in " + column.get().place() + " as units removed.");
        }
        return counts;
    }
}
