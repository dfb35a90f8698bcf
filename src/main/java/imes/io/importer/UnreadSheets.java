package imes.io.importer;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.Catalogue;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Dates;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.text.Words;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Asks about each sheet that is not read, although it names a planned part and holds numbers. */
record UnreadSheets(Catalogue catalogue, SheetChoice choice, Findings findings) {
    private static final int LONGEST_NAME = 100;

    SheetAccount account(Source source, Outline outline) throws IOException {
        Sheet sheet = source.sheet();
        Optional<String> excuse = choice.excuse(source);
        if (excuse.isPresent()) {
            return SheetAccount.unread(outline, sheet.size(), excuse.get());
        }
        Search search = new Search(outline);
        if (sheet.isReadable()) {
            sheet.read(1, search::look);
        } else {
            sheet.top().forEach(search::look);
        }
        if (search.found.isEmpty()) {
            String where = sheet.isReadable() ? "it has" : "it is past a limit, and its first rows have";
            return SheetAccount.unread(outline, sheet.size(), where + " no numbers for a planned part");
        }
        findings.ask(
                "sheet " + Words.quote(source.name()),
                "it names the part " + Words.quote(search.found) + " and holds numbers, but "
                        + (sheet.isHidden() ? "it is hidden" : "it is unclear whether they belong in the scenario")
                        + ". Say what the sheet is for (--sheet-use \"" + source.name()
                        + "=stock\", or values, installed or removals), or leave it out (--sheet-use \""
                        + source.name() + "=skip\").");
        return SheetAccount.unread(outline, sheet.size(), "you have yet to say what it is for");
    }

    /** Looks for a part with a number beside it, or below it where parts stand across the columns. */
    private final class Search {
        private final Optional<Integer> items;
        private final Map<Integer, String> above = new HashMap<>();
        private final boolean hasSerials;
        private String found = "";

        Search(Outline outline) {
            items = outline.find(ColumnRole.ITEM).map(ListColumn::index);
            hasSerials = items.isPresent() && outline.breakdowns().containsValue(Clues.Breakdown.UNITS);
        }

        void look(SheetRow row) {
            String part = "";
            boolean numbers = hasSerials;
            for (int column = 0; column < row.filledWidth() && found.isEmpty(); column++) {
                SheetCell cell = row.cell(column);
                boolean number = Clues.isNumber(cell);
                // A part's name may be a number, but any number could be one by chance.
                boolean mayName = !cell.isBlank()
                        && cell.raw().length() <= LONGEST_NAME
                        && (!number || column == items.orElse(0) || cell.text().length() > 4);
                Optional<String> named = mayName ? catalogue.part(Words.name(cell.shown())) : Optional.empty();
                if (named.isPresent()) {
                    part = named.get();
                    above.put(column, part);
                } else if (number && above.containsKey(column) && column != items.orElse(0)) {
                    found = above.get(column);
                } else {
                    numbers |= number
                            || cell.kind() == SheetCell.Kind.DATE
                            || Dates.read(cell).dayFirst().isPresent();
                }
                if (numbers && !part.isEmpty()) {
                    found = part;
                }
            }
        }
    }
}
