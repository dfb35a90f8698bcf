package imes.io.importer;

import static java.util.stream.Collectors.joining;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.rows.PartsList;
import imes.io.importer.vocabulary.ColumnRole;
import imes.tables.Level;
import imes.tables.VersionOne;
import imes.text.InputException;
import imes.text.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses which sheets of a workbook to read. */
final class SheetChoice {
    /** A report's other sheets share a few headers with a list; a rival list shares nearly all. */
    private static final double RIVAL_SHARE = 0.8;

    private SheetChoice() {}

    /** Whether these are the sheets of a template or an export, which has one for each table and one for the scenario. */
    static boolean isOwnWorkbook(List<PartsList> sheets) {
        return sheets.stream().anyMatch(SheetChoice::isScenarioSheet);
    }

    static List<PartsList> choose(List<PartsList> sheets, Mapping mapping, Findings findings) {
        if (!mapping.sheets().isEmpty()) {
            return mapping.sheets().stream()
                    .map(name -> named(name, sheets))
                    .distinct()
                    .toList();
        }
        if (isOwnWorkbook(sheets)) {
            return sheets.stream()
                    .filter(sheet -> isScenarioSheet(sheet)
                            || Stream.of(Level.values()).map(Level::title).anyMatch(sheet.name()::equalsIgnoreCase))
                    .toList();
        }
        PartsList best = Collections.max(
                sheets, Comparator.comparingInt(sheet -> sheet.roles().size()));
        List<PartsList> tables = sheets.stream().filter(SheetChoice::isTable).toList();
        List<PartsList> chosen = tables.isEmpty() || isComplete(best, mapping) ? List.of(best) : tables;
        for (PartsList sheet : chosen) {
            List<String> rivals = tables.stream()
                    .filter(other -> isRival(sheet, other))
                    .map(PartsList::name)
                    .toList();
            if (rivals.size() > 1) {
                findings.ask(
                        "sheets",
                        "",
                        "several sheets hold a parts list (" + String.join(", ", rivals)
                                + "). Choose the sheet to read, or the sheets to join.");
                return List.of(sheet);
            }
        }
        return chosen;
    }

    private static PartsList named(String name, List<PartsList> sheets) {
        return sheets.stream()
                .filter(sheet -> sheet.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "sheet " + Words.quote(name),
                        "there is no such sheet. Choose one of: "
                                + sheets.stream().map(PartsList::name).collect(joining(", ")) + "."));
    }

    private static boolean isScenarioSheet(PartsList sheet) {
        return sheet.name().equalsIgnoreCase("Scenario")
                && sheet.roles().contains(ColumnRole.TIME_UNIT)
                && PartsList.level(sheet.roles()) == Level.DEFAULTS;
    }

    private static boolean isTable(PartsList sheet) {
        return (sheet.isLog()
                        || PartsList.level(sheet.roles()) == Level.POOL
                        || sheet.roles().stream()
                                .anyMatch(role -> role.term().isPresent() || role.equals(ColumnRole.DESCRIPTION)))
                && (PartsList.level(sheet.roles()) != Level.DEFAULTS
                        || sheet.name().equalsIgnoreCase(Level.DEFAULTS.title()));
    }

    /** A list that gives all that version 1 needs is read alone, as it always was. */
    private static boolean isComplete(PartsList sheet, Mapping mapping) {
        Set<ColumnRole> roles = new HashSet<>(sheet.roles());
        mapping.givenColumns().forEach(column -> roles.add(column.role()));
        return PartsList.level(roles) == Level.ROW
                && VersionOne.REQUIRED.stream().allMatch(field -> roles.stream().anyMatch(role -> role.fills(field)));
    }

    private static boolean isRival(PartsList sheet, PartsList other) {
        long shared = sheet.roles().stream().filter(other.roles()::contains).count();
        return PartsList.level(sheet.roles()) == PartsList.level(other.roles())
                && shared >= RIVAL_SHARE * sheet.roles().size();
    }
}
