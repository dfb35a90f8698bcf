package imes.io.importer.mapping;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import imes.io.file.AtomicFile;
import imes.io.file.FileFaults;
import imes.io.file.TextFile;
import imes.io.importer.vocabulary.ColumnRule;
import imes.tables.UnitNames;
import imes.text.InputException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saves a {@link Mapping} for the next import of a like list, in the oldest version that holds it. */
public final class MappingFile {
    private static final List<String> KEYS = List.of(
            "mappingVersion",
            "sheet",
            "encoding",
            "decimalMark",
            "timeUnit",
            "skipHiddenRows",
            "mergedMeansEach",
            "dayFirst",
            "monthFirst",
            "layouts",
            "columns",
            "values");

    private MappingFile() {}

    public static void write(Mapping mapping, Path file) {
        ObjectMapper json = new ObjectMapper();
        ObjectNode root = json.createObjectNode()
                .put("mappingVersion", mapping.sheetRules().isEmpty() ? 1 : 2);
        if (mapping.sheets().size() > 1) {
            mapping.sheets().forEach(root.putArray("sheet")::add);
        } else {
            mapping.sheets().forEach(sheet -> root.put("sheet", sheet));
        }
        mapping.options().stream().sorted().forEach(option -> root.put(option.key(), true));
        mapping.encoding().ifPresent(charset -> root.put("encoding", charset.name()));
        mapping.decimalMark().ifPresent(mark -> root.put("decimalMark", mark == ',' ? "comma" : "point"));
        mapping.timeUnit().ifPresent(unit -> root.put("timeUnit", unit.key()));
        ObjectNode columns = root.putObject("columns");
        mapping.columns().forEach((header, rule) -> columns.put(header, rule.format()));
        mapping.values().forEach(root.putObject("values")::put);
        if (!mapping.sheetRules().isEmpty()) {
            ArrayNode layouts = root.putArray("layouts");
            mapping.sheetRules().forEach((sheet, rule) -> SheetRuleJson.write(sheet, rule, layouts.addObject()));
        }
        AtomicFile.write(
                file, out -> out.write(json.writerWithDefaultPrettyPrinter().writeValueAsBytes(root)));
    }

    public static Mapping read(Path file) {
        return FileFaults.reading(file, () -> {
            try {
                return of(TextFile.read(file, TextFile.unicodeForm(file), text -> new ObjectMapper().readTree(text)));
            } catch (JsonProcessingException e) {
                throw notAMapping();
            }
        });
    }

    private static Mapping of(JsonNode root) {
        if (!List.of(1, 2).contains(root.path("mappingVersion").asInt())) {
            throw notAMapping();
        }
        SheetRuleJson.checkKeys(root, KEYS);
        Function<String, Optional<String>> text =
                key -> Optional.ofNullable(root.get(key)).map(JsonNode::asText);
        Map<String, ColumnRule> columns = new LinkedHashMap<>();
        Map<String, String> values = new LinkedHashMap<>();
        root.path("columns")
                .properties()
                .forEach(entry -> columns.put(
                        entry.getKey(), ColumnRule.parse(entry.getValue().asText())));
        root.path("values")
                .properties()
                .forEach(entry -> values.put(entry.getKey(), entry.getValue().asText()));
        return new Mapping(
                root.path("sheet").isArray()
                        ? root.path("sheet").valueStream().map(JsonNode::asText).toList()
                        : text.apply("sheet").stream().toList(),
                text.apply("encoding").map(TextFile::charset),
                text.apply("decimalMark").map(Mapping::decimalMark),
                text.apply("timeUnit").map(UnitNames::parse),
                Stream.of(Mapping.Option.values())
                        .filter(option -> root.path(option.key()).asBoolean())
                        .collect(Collectors.toSet()),
                columns,
                values,
                SheetRuleJson.read(root.path("layouts")));
    }

    private static InputException notAMapping() {
        return new InputException(
                "",
                "it is no column mapping that this release reads. Save one from the import preview, or with --save-mapping.");
    }
}
