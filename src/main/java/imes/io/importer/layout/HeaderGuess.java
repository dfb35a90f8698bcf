package imes.io.importer.layout;

import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.PlanPeriods;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Guesses which rows of a sheet are its header. */
public final class HeaderGuess {
    /** Fewer known headers than this could be chance. */
    private static final int CONVINCING = 3;

    private HeaderGuess() {}

    /** The sheet must have a row. */
    public static HeaderSpan of(Sheet sheet, Mapping mapping) {
        List<SheetRow> top = sheet.top();
        int first = top.indexOf(best(top, mapping));
        int last = first;
        while (last + 1 < top.size() && continues(top.subList(first, last + 1), top.get(last + 1), mapping)) {
            last++;
        }
        if (first == last && first > 0 && isGroupsOver(top.get(first - 1), top.get(first))) {
            first--;
        }
        while (first > 0 && isMergedInto(top.get(first - 1), top.get(first))) {
            first--;
        }
        if (last + 1 < top.size() && HeaderRows.isUnits(top.get(last + 1), top.subList(first, last + 1))) {
            last++;
        }
        return new HeaderSpan(top.get(first).number(), top.get(last).number());
    }

    /** How many different things a row's cells would mean, as headers. */
    public static int fit(SheetRow row, Mapping mapping) {
        return Header.fit(row)
                + (headsFleetPlan(row) ? CONVINCING - 1 : 0)
                + (int) row.cells().stream()
                        .filter(cell -> mapping.ruleFor(Words.name(cell.raw())).isPresent())
                        .count();
    }

    /** Such a header has few words beside its periods, and so might lose to a title. */
    private static boolean headsFleetPlan(SheetRow row) {
        return row.cells().stream()
                        .limit(3)
                        .anyMatch(
                                cell -> cell.raw().strip().matches("(?i)base|site|station|location|(?:aircraft )?type"))
                && row.cells().stream()
                                .filter(cell ->
                                        !PlanPeriods.starts(cell.label()).isEmpty())
                                .limit(2)
                                .count()
                        == 2;
    }

    /** The row with the most known headers or, in a list of unknown ones, the first with the most words. */
    private static SheetRow best(List<SheetRow> top, Mapping mapping) {
        SheetRow known = Collections.max(top, Comparator.comparingInt(row -> fit(row, mapping)));
        long widest = top.stream().mapToLong(HeaderGuess::filled).max().orElse(0);
        boolean namesParts = known.cells().stream()
                .anyMatch(cell -> Header.of(cell.raw()).rule().role().equals(ColumnRole.ITEM));
        if (fit(known, mapping) >= Math.min(CONVINCING, widest) || (namesParts && filled(known) == widest)) {
            return known;
        }
        return Collections.max(
                top,
                Comparator.comparingLong(row -> row.cells().stream()
                        .filter(cell -> !cell.isBlank() && !cell.spellsNumber())
                        .count()));
    }

    /** Whether the next row is more of the header: merged with it, or with words under its gaps and no values. */
    private static boolean continues(List<SheetRow> header, SheetRow next, Mapping mapping) {
        SheetRow row = header.get(header.size() - 1);
        if (isMergedInto(row, next)) {
            return true;
        }
        if (next.number() != row.number() + 1
                || HeaderRows.isUnits(next, header)
                || next.cells().stream().anyMatch(SheetCell::spellsNumber)) {
            return false;
        }
        if (next.cell(0).isBlank()
                && next.cells().stream()
                        .allMatch(cell -> cell.isBlank()
                                || HeaderRows.isQualifier(cell.raw().strip()))) {
            return true;
        }
        boolean fillsGap = IntStream.range(0, next.width())
                .anyMatch(column ->
                        row.cell(column).isBlank() && !next.cell(column).isBlank());
        if (header.size() > 1) {
            return fillsGap && next.cell(0).isBlank() && fit(next, mapping) > 0;
        }
        return fillsGap && (fit(next, mapping) > 0 || next.cell(0).isBlank());
    }

    private static boolean isMergedInto(SheetRow row, SheetRow next) {
        return row.cells().stream()
                .anyMatch(cell -> cell.merge()
                        .filter(merge -> merge.lastRow() >= next.number())
                        .isPresent());
    }

    /** One text at the left is the list's title. */
    private static boolean isGroupsOver(SheetRow row, SheetRow below) {
        return row.number() == below.number() - 1
                && (filled(row) > 1 || row.cell(0).isBlank());
    }

    private static long filled(SheetRow row) {
        return row.cells().stream().filter(cell -> !cell.isBlank()).count();
    }
}
