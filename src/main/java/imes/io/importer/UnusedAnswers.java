package imes.io.importer;

import static java.util.stream.Collectors.joining;

import imes.io.importer.columns.Outline;
import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ColumnRun;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.mapping.SheetRule;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reports what a mapping says of sheets and columns that the files do not have. To ignore a choice of rows would change the result. */
final class UnusedAnswers {
    private UnusedAnswers() {}

    static void report(Mapping mapping, Map<Source, Outline> sheets, Findings findings) {
        for (String name : mapping.columns().keySet()) {
            boolean found = sheets.entrySet().stream()
                    .anyMatch(sheet -> hasColumn(sheet.getValue(), name)
                            || sheet.getKey().names().stream()
                                    .anyMatch(own -> name.regionMatches(true, 0, own + "!", 0, own.length() + 1)
                                            && hasColumn(sheet.getValue(), name.substring(own.length() + 1))));
            if (!found) {
                findings.notice("The mapping names a column " + Words.quote(name) + ", which the list does not have.");
            }
        }
        mapping.sheetRules().forEach((name, rule) -> {
            List<Outline> meant = sheets.entrySet().stream()
                    .filter(sheet ->
                            name.equals(Mapping.ANY_SHEET) || sheet.getKey().isCalled(name))
                    .map(Map.Entry::getValue)
                    .toList();
            if (!meant.isEmpty()) {
                check(rule, meant, findings);
            } else if (rule.purpose().equals(Optional.of(SheetPurpose.SKIP))) {
                findings.notice(
                        "The mapping leaves out a sheet " + Words.quote(name) + ", which the files do not have.");
            } else {
                findings.ask(
                        "sheet " + Words.quote(name),
                        "the mapping names it, but there is no such sheet or file. Choose one of: "
                                + sheets.keySet().stream().map(Source::name).collect(joining(", ")) + ".");
            }
        });
    }

    private static void check(SheetRule rule, List<Outline> sheets, Findings findings) {
        List<String> headers = sheets.stream()
                .flatMap(sheet -> sheet.columns().stream())
                .filter(column -> column.index() >= 0)
                .map(ListColumn::header)
                .toList();
        for (String column : rule.filters().keySet()) {
            if (headers.stream().noneMatch(column::equalsIgnoreCase)) {
                findings.ask(
                        "column " + Words.quote(column),
                        "rows are to be chosen by it, but there is no such column."
                                + (headers.isEmpty()
                                        ? ""
                                        : " Did you mean " + Words.quote(Words.nearest(column, headers)) + "?"));
            }
        }
        for (ColumnRun run : rule.runs()) {
            if (sheets.stream().noneMatch(sheet -> sheet.findings().hasApplied(run.columns()))) {
                findings.ask(
                        "columns " + Words.quote(run.columns()),
                        "there are no such columns. Name the first and the last by their headers or their letters, as in C..N.");
            }
        }
    }

    private static boolean hasColumn(Outline sheet, String header) {
        String name = Words.name(header);
        return sheet.columns().stream().anyMatch(column -> column.header().equalsIgnoreCase(name))
                || sheet.header().titles().stream()
                        .anyMatch(title -> title.text().equalsIgnoreCase(name)
                                || title.bare().equalsIgnoreCase(name));
    }
}
