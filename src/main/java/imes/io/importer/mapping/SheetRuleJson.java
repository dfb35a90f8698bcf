package imes.io.importer.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.text.InputException;
import imes.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code layouts} of a saved mapping. */
final class SheetRuleJson {
    private static final List<String> KEYS = List.of(
            "sheet", "use", "header", "repeatedRows", "blankPeriods", "rows", "sites", "periods", "skipColumns");

    private SheetRuleJson() {}

    static void write(String sheet, SheetRule rule, ObjectNode node) {
        if (!sheet.equals(Mapping.ANY_SHEET)) {
            node.put("sheet", sheet);
        }
        rule.purpose().ifPresent(purpose -> node.put("use", Keyword.of(purpose)));
        rule.header().ifPresent(rows -> node.put("header", rows.format()));
        rule.repeatedRows().ifPresent(repeated -> node.put("repeatedRows", Keyword.of(repeated)));
        rule.blankPeriods().ifPresent(blanks -> node.put("blankPeriods", Keyword.of(blanks)));
        rule.filters().forEach((column, filter) -> {
            ObjectNode values = node.withObjectProperty("rows").putObject(column);
            filter.byValue().forEach((value, action) -> values.put(value, Keyword.of(action)));
        });
        for (ColumnRun run : rule.runs()) {
            if (run.isOfPeriods()) {
                node.withObjectProperty("periods")
                        .put(run.columns(), run.rule().period().orElseThrow().key());
            } else if (run.isOfSites()) {
                node.withObjectProperty("sites").put(run.columns(), run.rule().format());
            } else {
                node.withArrayProperty("skipColumns").add(run.columns());
            }
        }
    }

    static Map<String, SheetRule> read(JsonNode layouts) {
        if (!layouts.isMissingNode()
                && !(layouts.isArray() && layouts.valueStream().allMatch(JsonNode::isObject))) {
            throw new InputException("layouts", "it must be a list with an object for each sheet.");
        }
        Map<String, SheetRule> rules = new LinkedHashMap<>();
        try {
            for (JsonNode node : layouts) {
                rules.merge(node.path("sheet").asText(), rule(node), SheetRule::overriddenBy);
            }
        } catch (InputException e) {
            throw e.within("layouts");
        }
        return rules;
    }

    private static SheetRule rule(JsonNode node) {
        checkKeys(node, KEYS);
        Map<String, RowFilter> filters = new LinkedHashMap<>();
        entries(node, "rows").forEach((column, values) -> {
            Map<String, RowFilter.Action> actions = new LinkedHashMap<>();
            entries(node.path("rows"), column)
                    .forEach((value, action) -> actions.put(value, Keyword.parse(RowFilter.Action.class, action)));
            filters.put(column, new RowFilter(actions));
        });
        List<ColumnRun> runs = new ArrayList<>();
        entries(node, "sites").forEach((columns, rule) -> runs.add(ColumnRun.ofSites(columns, ColumnRule.parse(rule))));
        entries(node, "periods")
                .forEach((columns, unit) -> runs.add(ColumnRun.ofPeriods(columns, ColumnUnit.named(unit))));
        JsonNode skipped = node.path("skipColumns");
        (skipped.isTextual() ? List.of(skipped) : skipped)
                .forEach(columns -> runs.add(ColumnRun.skipped(columns.asText())));
        return new SheetRule(
                text(node, "use").map(text -> Keyword.parse(SheetPurpose.class, text)),
                text(node, "header").map(HeaderSpan::parse),
                text(node, "repeatedRows").map(text -> Keyword.parse(RepeatedRows.class, text)),
                text(node, "blankPeriods").map(text -> Keyword.parse(BlankPeriods.class, text)),
                filters,
                runs);
    }

    private static Optional<String> text(JsonNode node, String key) {
        return Optional.ofNullable(node.get(key)).map(JsonNode::asText);
    }

    private static Map<String, String> entries(JsonNode node, String key) {
        if (node.has(key) && !node.path(key).isObject()) {
            throw new InputException(key, "it must be an object, with a name for each value.");
        }
        Map<String, String> entries = new LinkedHashMap<>();
        node.path(key)
                .properties()
                .forEach(entry -> entries.put(entry.getKey(), entry.getValue().asText()));
        return entries;
    }

    static void checkKeys(JsonNode node, List<String> known) {
        node.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw new InputException(
                        key, "there is no such field. Did you mean \"" + Words.nearest(key, known) + "\"?");
            }
        });
    }
}
