package imes.cli;

import imes.io.importer.mapping.BlankPeriods;
import imes.io.importer.mapping.ColumnRun;
import imes.io.importer.mapping.HeaderSpan;
import imes.io.importer.mapping.Keyword;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.mapping.RepeatedRows;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.mapping.SheetRule;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.text.InputException;
import imes.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The flags that overrule the guesses about a list's layout. Each holds for every sheet, unless SHEET! comes first. */
final class LayoutFlags {
    @Option(
            names = "--sheet-use",
            paramLabel = "[SHEET=]USE",
            description = "What a sheet or file is for: values, stock, installed, removals or skip.")
    private List<String> uses = new ArrayList<>();

    @Option(
            names = "--header",
            paramLabel = "[SHEET!]ROWS",
            description = "The rows of the header, such as 3, 1-3 or none.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "[SHEET!]HEADER=VALUES",
            description = "Read only the rows with one of these values, which commas divide.")
    private List<String> kept = new ArrayList<>();

    @Option(
            names = "--subtract",
            paramLabel = "[SHEET!]HEADER=VALUES",
            description = "Subtract the rows with one of these values, such as reversals.")
    private List<String> subtracted = new ArrayList<>();

    @Option(
            names = "--leave-out",
            paramLabel = "[SHEET!]HEADER=VALUES",
            description = "Leave out the rows with one of these values.")
    private List<String> leftOut = new ArrayList<>();

    @Option(
            names = "--repeated-rows",
            paramLabel = "[SHEET!]CHOICE",
            description = "For rows of the same part and site: add, once (identical rows count once), first or ask.")
    private List<String> repeated = new ArrayList<>();

    @Option(
            names = "--sites",
            paramLabel = "[SHEET!]FIRST..LAST=MEANING",
            description = "These columns are sites, such as Oslo..Bergen=spares or C..=operating.")
    private List<String> sites = new ArrayList<>();

    @Option(
            names = "--periods",
            paramLabel = "[SHEET!]FIRST..LAST=UNIT",
            description = "These columns count the removals of a week, month, quarter or year each.")
    private List<String> periods = new ArrayList<>();

    @Option(
            names = "--blank-periods",
            paramLabel = "[SHEET!]CHOICE",
            description = "What a blank means among the counts by period: zero or not-recorded.")
    private List<String> blanks = new ArrayList<>();

    @Option(names = "--skip-columns", paramLabel = "[SHEET!]FIRST..LAST", description = "Skip these columns.")
    private List<String> skipped = new ArrayList<>();

    Map<String, SheetRule> rules() {
        Map<String, SheetRule> rules = new LinkedHashMap<>();
        List<String> purposes =
                uses.stream().map(use -> use.replaceFirst("=(?=[^=]*$)", "!")).toList();
        apply(
                "--sheet-use",
                purposes,
                rules,
                (rule, text) -> rule.withPurpose(Optional.of(Keyword.parse(SheetPurpose.class, text))));
        apply("--header", headers, rules, (rule, text) -> rule.withHeader(Optional.of(HeaderSpan.parse(text))));
        apply("--keep", kept, rules, (rule, text) -> filtered(rule, text, RowFilter.Action.KEEP));
        apply("--subtract", subtracted, rules, (rule, text) -> filtered(rule, text, RowFilter.Action.SUBTRACT));
        apply("--leave-out", leftOut, rules, (rule, text) -> filtered(rule, text, RowFilter.Action.LEAVE_OUT));
        apply(
                "--repeated-rows",
                repeated,
                rules,
                (rule, text) -> rule.withRepeatedRows(Optional.of(Keyword.parse(RepeatedRows.class, text))));
        apply(
                "--sites",
                sites,
                rules,
                (rule, text) -> rule.withRun(ColumnRun.ofSites(side(text, 0), ColumnRule.parse(side(text, 1)))));
        apply(
                "--periods",
                periods,
                rules,
                (rule, text) -> rule.withRun(ColumnRun.ofPeriods(side(text, 0), ColumnUnit.named(side(text, 1)))));
        apply(
                "--blank-periods",
                blanks,
                rules,
                (rule, text) -> rule.withBlankPeriods(Optional.of(Keyword.parse(BlankPeriods.class, text))));
        apply("--skip-columns", skipped, rules, (rule, text) -> rule.withRun(ColumnRun.skipped(text)));
        return rules;
    }

    private static void apply(
            String flag,
            List<String> given,
            Map<String, SheetRule> rules,
            BiFunction<SheetRule, String, SheetRule> change) {
        for (String text : given) {
            Matcher sheet = Pattern.compile("([^=]+)!([^=].*)").matcher(text);
            String name = sheet.matches() ? sheet.group(1) : Mapping.ANY_SHEET;
            try {
                rules.put(
                        name,
                        change.apply(
                                rules.getOrDefault(name, SheetRule.AUTOMATIC),
                                sheet.matches() ? sheet.group(2) : text));
            } catch (InputException e) {
                throw e.within(flag);
            }
        }
    }

    /** A backslash keeps a comma within a value. */
    private static SheetRule filtered(SheetRule rule, String text, RowFilter.Action action) {
        String column = Words.name(side(text, 0));
        RowFilter filter = rule.filter(column);
        for (String written : side(text, 1).split("(?<!\\\\),", -1)) {
            String value = Words.name(written.replace("\\,", ","));
            if (filter.byValue().getOrDefault(value, action) != action) {
                throw new InputException(
                        "", "another flag says something else of " + Words.quote(value) + ". Name each value once.");
            }
            filter = filter.with(value, action);
        }
        return rule.withFilter(column, filter);
    }

    private static String side(String text, int index) {
        String[] sides = text.split("=", 2);
        if (sides.length < 2) {
            throw new InputException("", Words.quote(text) + " has no \"=\". See --help for the flag's form.");
        }
        return sides[index];
    }
}
