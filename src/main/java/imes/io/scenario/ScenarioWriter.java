package imes.io.scenario;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.io.file.Json;
import imes.model.ScenarioInfo;
import imes.tables.Alternates;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.HistoryText;
import imes.tables.ItemDraft;
import imes.tables.Key;
import imes.tables.Level;
import imes.tables.NamedRow;
import imes.tables.Place;
import imes.tables.Quantity;
import imes.tables.TableRow;
import imes.tables.TimeText;
import imes.tables.VersionOne;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a scenario file, in the oldest version that can hold it, so that earlier releases and scripts read it. A bad
 * cell is written as the text that was typed, so that unfinished work can be saved.
 */
public final class ScenarioWriter {
    private final JsonGenerator json;
    private final boolean versionOne;

    private ScenarioWriter(JsonGenerator json, boolean versionOne) {
        this.json = json;
        this.versionOne = versionOne;
    }

    public static void write(Draft draft, OutputStream out) throws IOException {
        Json.write(out, json -> new ScenarioWriter(json, VersionOne.canHold(draft)).scenario(draft));
    }

    private void scenario(Draft draft) throws IOException {
        ScenarioInfo info = draft.info();

        json.writeNumberField("formatVersion", versionOne ? 1 : laterVersion(draft));
        text("name", info.name());
        text("notes", info.notes());
        text("currency", info.currency());
        text("timeUnit", info.timeUnit().key());
        FieldValues defaults = draft.tables().defaults();
        FieldValues others = defaults.without(Field.HORIZON_FROM).without(Field.HORIZON_TO);
        if (!others.equals(defaults)) {
            json.writeObjectFieldStart(Field.Owner.HORIZON.object());
            cells(defaults, List.of(Field.HORIZON_FROM, Field.HORIZON_TO));
            json.writeEndObject();
        }
        for (Level level : Level.SHARED) {
            table(
                    level,
                    switch (level) {
                        case DEFAULTS -> others.isEmpty() ? List.of() : List.of(new TableRow(Place.DEFAULTS, others));
                        case FLEET -> draft.tables().fleetsAndChanges().toList();
                        case FLEET_CHANGE -> List.of();
                        default -> draft.rows(level);
                    });
        }
        Json.objects(json, "items", draft.items(), versionOne ? this::itemOfVersionOne : this::item);
    }

    private static int laterVersion(Draft draft) {
        return IntStream.concat(
                        draft.statedFields().stream().mapToInt(Field::since),
                        Stream.of(Level.values())
                                .filter(level -> !draft.rows(level).isEmpty())
                                .mapToInt(level -> level.inFile().since()))
                .reduce(draft.hasAlternates() ? Alternates.SINCE : 2, Math::max);
    }

    private void item(ItemDraft item) throws IOException {
        json.writeStringField("name", item.name());
        text("description", item.description());
        text("class", item.className());
        if (!item.alternates().isEmpty()) {
            json.writeFieldName(Alternates.KEY);
            json.writeArray(
                    item.alternates().toArray(String[]::new),
                    0,
                    item.alternates().size());
        }
        if (!item.fittedTo().isEmpty()) {
            json.writeObjectFieldStart("fittedTo");
            for (NamedRow type : item.fittedTo()) {
                cell(
                        type.name(),
                        Field.UNITS_FITTED,
                        type.values().get(Field.UNITS_FITTED).orElseThrow());
            }
            json.writeEndObject();
        }
        values(item.values());
        table(Level.SUB_PART, item.rows(Level.SUB_PART).toList());
        table(Level.ROW, item.rows(Level.ROW).toList());
    }

    private void itemOfVersionOne(ItemDraft item) throws IOException {
        json.writeStringField("name", item.name());
        text("description", item.description());
        cells(item.values(), VersionOne.ITEM);
        json.writeObjectFieldStart("depot");
        cells(item.values(), VersionOne.DEPOT);
        json.writeEndObject();
        Json.objects(json, "bases", item.bases(), base -> {
            json.writeStringField("name", base.name());
            cells(base.values(), VersionOne.BASE);
        });
    }

    private void table(Level level, List<TableRow> rows) throws IOException {
        if (rows.isEmpty()) {
            return;
        }
        if (level.keys().isEmpty()) {
            json.writeObjectFieldStart(level.inFile().key());
            row(rows.get(0));
            json.writeEndObject();
        } else {
            Json.objects(json, level.inFile().key(), rows, this::row);
        }
    }

    private void row(TableRow row) throws IOException {
        Level level = row.place().level();
        for (Key key : level.keys()) {
            if (key != Key.ITEM) {
                text(level.inFile().keyOf(key), row.place().get(key));
            }
        }
        if (level.listsBases()) {
            json.writeFieldName("bases");
            json.writeArray(row.bases().toArray(String[]::new), 0, row.bases().size());
        }
        values(row.values());
    }

    private void values(FieldValues values) throws IOException {
        Map<String, List<Field>> byObject = values.fields().stream()
                .collect(Collectors.groupingBy(field -> field.owner().object(), TreeMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Field>> object : byObject.entrySet()) {
            if (object.getKey().isEmpty()) {
                cells(values, object.getValue());
            } else {
                json.writeObjectFieldStart(object.getKey());
                cells(values, object.getValue());
                json.writeEndObject();
            }
        }
    }

    /** A blank is written as its default, which only version 1 asks for. */
    private void cells(FieldValues values, List<Field> fields) throws IOException {
        for (Field field : fields) {
            Optional<Cell> cell = values.get(field);
            if (cell.isEmpty() && field.whenAbsent().value().isPresent()) {
                Json.number(json, field.key(), field.whenAbsent().value().getAsDouble());
            } else if (cell.isPresent()
                    && !cell.get().equals(Cell.MISSING)
                    && !(versionOne && cell.get() instanceof Cell.None)) {
                cell(field.key(), field, cell.get());
            }
        }
    }

    private void cell(String key, Field field, Cell cell) throws IOException {
        if (cell instanceof Cell.Amount amount && field.quantity() == Quantity.FLAG) {
            json.writeBooleanField(key, amount.value() > 0);
        } else if (cell instanceof Cell.Amount amount && !field.quantity().isWord()) {
            Json.number(json, key, amount.value());
        } else if (cell instanceof Cell.OfHistory series && field.quantity() == Quantity.SERIES) {
            list(key, HistoryText.entries(series), cell instanceof Cell.Log);
        } else if (cell instanceof Cell.OfTime series && field.quantity() == Quantity.SERIES) {
            list(key, TimeText.entries(series), cell instanceof Cell.Due);
        } else {
            json.writeStringField(key, CellText.filed(field, cell));
        }
    }

    /** On one line. The entries hold no character that JSON escapes. */
    private void list(String key, List<String> entries, boolean quoted) throws IOException {
        String quote = quoted ? "\"" : "";
        json.writeFieldName(key);
        json.writeRawValue(
                entries.stream().map(entry -> quote + entry + quote).collect(Collectors.joining(", ", "[", "]")));
    }

    private void text(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }
}
