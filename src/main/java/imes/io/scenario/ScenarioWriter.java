package imes.io.scenario;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.io.file.Json;
import imes.model.ScenarioInfo;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.NamedRow;
import imes.tables.Quantity;
import imes.tables.SharedTables;
import imes.tables.VersionOne;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes a scenario file, in version 1 wherever that can hold it, so that earlier releases and scripts read it. A bad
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
        SharedTables tables = draft.tables();
        json.writeNumberField("formatVersion", versionOne ? 1 : ScenarioReader.FORMAT_VERSION);
        text("name", info.name());
        text("notes", info.notes());
        text("currency", info.currency());
        text("timeUnit", info.timeUnit().key());
        if (!tables.defaults().isEmpty()) {
            json.writeObjectFieldStart("defaults");
            values(tables.defaults());
            json.writeEndObject();
        }
        table("bases", tables.bases(), this::named);
        table("fleets", tables.fleets(), fleet -> {
            json.writeStringField("base", fleet.base());
            text("type", fleet.type());
            values(fleet.values());
        });
        table("classes", tables.classes(), this::named);
        table("shops", tables.shops(), shop -> {
            json.writeStringField("name", shop.name());
            text("base", shop.base());
            values(shop.values());
        });
        table("pools", tables.pools(), pool -> {
            json.writeStringField("name", pool.name());
            json.writeFieldName("bases");
            json.writeArray(pool.bases().toArray(String[]::new), 0, pool.bases().size());
            values(pool.values());
        });
        Json.objects(json, "items", draft.items(), versionOne ? this::itemOfVersionOne : this::item);
    }

    private void item(ItemDraft item) throws IOException {
        json.writeStringField("name", item.name());
        text("description", item.description());
        text("class", item.className());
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
        table("bases", item.bases(), this::named);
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

    private <T> void table(String key, List<T> rows, Json.Element<T> row) throws IOException {
        if (!rows.isEmpty()) {
            Json.objects(json, key, rows, row);
        }
    }

    private void named(NamedRow row) throws IOException {
        json.writeStringField("name", row.name());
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
        } else if (cell instanceof Cell.Amount amount) {
            Json.number(json, key, amount.value());
        } else {
            json.writeStringField(key, CellText.editable(field, cell));
        }
    }

    private void text(String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }
}
