package imes.io.scenario;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.io.file.Json;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes a scenario file. A bad cell is written as the text that was typed, so that unfinished work can be saved. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    public static void write(Draft draft, OutputStream out) throws IOException {
        Json.write(out, json -> {
            ScenarioInfo info = draft.info();
            json.writeNumberField("formatVersion", ScenarioReader.FORMAT_VERSION);
            text(json, "name", info.name());
            text(json, "notes", info.notes());
            text(json, "currency", info.currency());
            text(json, "timeUnit", info.timeUnit().key());
            Json.objects(json, "items", draft.items(), item -> item(json, item));
        });
    }

    private static void item(JsonGenerator json, ItemDraft item) throws IOException {
        json.writeStringField("name", item.name());
        text(json, "description", item.description());
        entries(json, item.entries(), Field.Owner.ITEM);
        json.writeObjectFieldStart("depot");
        entries(json, item.entries(), Field.Owner.DEPOT);
        json.writeEndObject();
        Json.objects(json, "bases", item.bases(), base -> {
            json.writeStringField("name", base.name());
            entries(json, base.entries(), Field.Owner.BASE);
        });
    }

    private static void entries(JsonGenerator json, FieldValues entries, Field.Owner owner) throws IOException {
        for (Field field : Field.of(owner)) {
            Optional<String> rejected = entries.rejected(field);
            OptionalDouble value = entries.value(field);
            if (rejected.isPresent()) {
                json.writeStringField(field.key(), rejected.get());
            } else if (value.isPresent()) {
                Json.number(json, field.key(), value.getAsDouble());
            }
        }
    }

    private static void text(JsonGenerator json, String key, String text) throws IOException {
        if (!text.isEmpty()) {
            json.writeStringField(key, text);
        }
    }
}
