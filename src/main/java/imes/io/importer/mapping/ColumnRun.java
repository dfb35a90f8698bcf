package imes.io.importer.mapping;

import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.tables.Field;
import imes.text.InputException;

/**
 * Adjacent columns that stand each for a site, or each for a period, or that are all skipped.
 *
 * @param from the first one's header or letter
 * @param to the last one's; empty for the sheet's last column
 * @param rule what each holds
 */
public record ColumnRun(String from, String to, ColumnRule rule) {
    /** {@code columns} is FIRST..LAST, or one column. */
    public static ColumnRun ofSites(String columns, ColumnRule rule) {
        if (rule.role().term().filter(Field::perBase).isEmpty()) {
            throw new InputException(
                    "",
                    rule.role().id()
                            + " does not differ from site to site. Enter a meaning such as spares or operating.");
        }
        return of(columns, rule);
    }

    public static ColumnRun ofPeriods(String columns, ColumnUnit length) {
        return of(columns, ColumnRule.of(ColumnRole.PERIOD_REMOVALS).with(length));
    }

    public static ColumnRun skipped(String columns) {
        return of(columns, ColumnRule.SKIP);
    }

    private static ColumnRun of(String columns, ColumnRule rule) {
        int dots = columns.lastIndexOf("..");
        return dots < 0
                ? new ColumnRun(columns.strip(), columns.strip(), rule)
                : new ColumnRun(
                        columns.substring(0, dots).strip(),
                        columns.substring(dots + 2).strip(),
                        rule);
    }

    public boolean isOfSites() {
        return rule.role().term().isPresent();
    }

    public boolean isOfPeriods() {
        return rule.role().equals(ColumnRole.PERIOD_REMOVALS);
    }

    /** As FIRST..LAST. */
    public String columns() {
        return from + ".." + to;
    }
}
