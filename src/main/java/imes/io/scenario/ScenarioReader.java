package imes.io.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import imes.model.CalendarUnit;
import imes.model.Limits;
import imes.model.ScenarioInfo;
import imes.tables.Alternates;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.tables.Key;
import imes.tables.Level;
import imes.tables.NamedRow;
import imes.tables.NetworkEdits;
import imes.tables.Place;
import imes.tables.SharedTables;
import imes.tables.TableRow;
import imes.tables.UnitNames;
import imes.tables.Validation;
import imes.tables.VersionOne;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.Words;
import imes.work.Cancellation;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scenario file of any version. A bad value stays in the draft as a bad cell; anything that a draft could not
 * hold, such as an unknown field, is an error.
 */
public final class ScenarioReader {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.TEXT_LENGTH)
                    .build())
            .build();

    private static final List<String> INFO = List.of("formatVersion", "name", "notes", "currency", "timeUnit");
    private static final String HORIZON = Field.Owner.HORIZON.object();
    private static final Map<String, Level> TABLES = Stream.concat(Level.SHARED.stream(), Stream.of(Level.ITEM))
            .collect(Collectors.toMap(level -> level.inFile().key(), level -> level, (a, b) -> a, LinkedHashMap::new));

    private final JsonInput json;
    private final Map<String, String> names = new HashMap<>();
    private final List<ItemDraft> items = new ArrayList<>();
    private final List<TableRow> shared = new ArrayList<>();

    /** By format version, the first place that needs it. */
    private final NavigableMap<Integer, String> firstNeeding = new TreeMap<>();

    /** With the horizon, which stands apart in the file. */
    private final Row defaults = new Row();

    private int rows;

    /** What one object of a table holds. */
    private static final class Row {
        private final Map<String, String> texts = new HashMap<>();
        private final FieldValues.Builder values = FieldValues.BLANK.edit();
        private final List<NamedRow> bases = new ArrayList<>();
        private final List<NamedRow> fittedTo = new ArrayList<>();
        private final List<NamedRow> subParts = new ArrayList<>();
        private final List<String> members = new ArrayList<>();

        String text(String key) {
            return texts.getOrDefault(key, "");
        }
    }

    private ScenarioReader(JsonParser parser) {
        json = new JsonInput(parser);
    }

    public static Draft read(Reader text) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(
                        "", "it is empty or no scenario. A scenario file starts with {\"formatVersion\": 2.");
            }
            ScenarioReader reader = new ScenarioReader(parser);
            Draft draft = reader.scenario();
            if (parser.nextToken() != null) {
                reader.json.complain(
                        "", "more text follows the end of the scenario. Remove it, or put it in a file of its own.");
            }
            return reader.checked(draft);
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "",
                    "it nests deeper than " + Limits.NESTING + " levels, or holds a value longer than "
                            + Limits.TEXT_LENGTH + " characters. Check that it is a scenario file.",
                    e);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting|not recognized|enable)|: enable).*", "");
            throw new InputException(
                    at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
                    "this is not valid JSON (" + cause + "). Correct it in a text editor, or open an earlier copy.",
                    e);
        }
    }

    /** If the file cannot be opened, the message has its bad cells too, so that one round of mending is enough. */
    private Draft checked(Draft draft) {
        if (!json.faults().isEmpty()) {
            try {
                Inputs.of(draft).check();
            } catch (InputException e) {
                json.faults().addAll(e.faults());
            }
        }
        InputException.throwIfAny(json.faults());
        return draft;
    }

    private Draft scenario() throws IOException {
        Map<String, String> texts = new HashMap<>();
        List<String> keys = Stream.of(INFO, TABLES.keySet(), List.of(HORIZON))
                .flatMap(Collection::stream)
                .toList();
        json.object(
                key -> {
                    if (INFO.contains(key)) {
                        texts.put(
                                key,
                                key.equals("formatVersion") ? FormatVersion.checked(json.text(key)) : json.text(key));
                    } else if (TABLES.containsKey(key)) {
                        table(requireNonNull(TABLES.get(key)));
                    } else if (key.equals(HORIZON)) {
                        needs(Field.HORIZON_FROM.since(), key);
                        group(key, FileKeys.HORIZON, Level.DEFAULTS, defaults);
                    }
                    return keys.contains(key);
                },
                key -> unknown(key, keys.stream()));
        shared.add(new TableRow(Place.DEFAULTS, defaults.values.build()));
        Draft draft = new Draft(info(texts), SharedTables.of(shared.stream()), items);
        if (!texts.containsKey("formatVersion")) {
            json.faults().add(0, new Fault("formatVersion", "it is missing. Add \"formatVersion\": 2 at the top."));
            return draft;
        }
        int version = Integer.parseInt(texts.get("formatVersion"));
        Map.Entry<Integer, String> newest = firstNeeding.lastEntry();
        if (newest != null && newest.getKey() > version) {
            json.faults()
                    .add(new Fault(
                            newest.getValue(),
                            "version " + version + " has no such field. Change formatVersion to " + newest.getKey()
                                    + "."));
            return draft;
        }
        return version == 1 ? draft.map(VersionOne::asRead) : NetworkEdits.respelled(draft);
    }

    private void table(Level level) throws IOException {
        Level.InFile table = level.inFile();
        needs(table.since(), table.key());
        int before = shared.size();
        if (level == Level.ITEM) {
            json.array(table.key(), table.limit(), () -> items.add(item(items.size())));
        } else if (level.keys().isEmpty()) {
            row(level, List.of(), -1, defaults);
        } else {
            json.array(table.key(), table.limit(), () -> shared.add(sharedRow(level, shared.size() - before)));
        }
    }

    private ScenarioInfo info(Map<String, String> texts) {
        String key = texts.getOrDefault("timeUnit", "");
        Optional<CalendarUnit> unit = key.isBlank() ? Optional.of(CalendarUnit.YEAR) : UnitNames.named(key);
        if (unit.isEmpty()) {
            json.faults().add(new Fault("timeUnit", Words.quote(key) + UnitNames.ADVICE));
        }
        return new ScenarioInfo(
                texts.getOrDefault("name", ""),
                texts.getOrDefault("notes", ""),
                texts.getOrDefault("currency", ""),
                unit.orElse(CalendarUnit.YEAR));
    }

    private ItemDraft item(int index) throws IOException {
        Cancellation.check();
        Row row = row(Level.ITEM, List.of("name", "description", "class"), index, new Row());
        return new ItemDraft(
                Words.name(row.text("name")),
                row.text("description"),
                name(row, "class"),
                row.members.stream()
                        .filter(number -> !number.isEmpty())
                        .distinct()
                        .toList(),
                row.values.build(),
                row.fittedTo,
                row.bases,
                row.subParts);
    }

    private TableRow sharedRow(Level level, int index) throws IOException {
        List<String> keys = (level == Level.FLEET ? Level.FLEET_CHANGE : level)
                .keys().stream().map(level.inFile()::keyOf).toList();
        Row row = row(level, keys, index, new Row());
        List<String> given = keys.stream().map(key -> name(row, key)).toList();
        Place place = name(row, Key.FROM.id()).isEmpty()
                ? new Place(level, given.subList(0, level.keys().size()))
                : Place.fleetChange(given.get(0), given.get(1), given.get(2));
        return new TableRow(place, row.members.stream().distinct().toList(), row.values.build());
    }

    private NamedRow named(Level level, int index) throws IOException {
        Validation.checkRows(++rows);
        Row row = row(level, List.of("name"), index, new Row());
        return new NamedRow(name(row, "name"), row.values.build());
    }

    /** A catalogue repeats a few names many times, so they are shared. */
    private String name(Row row, String key) {
        return names.computeIfAbsent(row.text(key), Words::name);
    }

    private Row row(Level level, List<String> texts, int index, Row row) throws IOException {
        int firstFault = json.faults().size();
        Map<String, Field> fields = FileKeys.own(level);
        json.object(
                key -> {
                    if (texts.contains(key)) {
                        needs(FileKeys.since(key), key);
                        row.texts.put(key, json.text(key));
                        return true;
                    }
                    return value(fields.get(key), level, row) || nested(key, level, row);
                },
                key -> unknown(
                        key,
                        Stream.of(texts, fields.keySet(), FileKeys.nested(level))
                                .flatMap(Collection::stream)));
        json.placeSince(firstFault, () -> describe(level, row.text("name"), index));
        return row;
    }

    private static String describe(Level level, String name, int index) {
        if (index < 0) {
            return level.noun();
        }
        return level.noun() + " " + (name.isBlank() ? String.valueOf(index + 1) : Words.quote(Words.name(name)));
    }

    private boolean nested(String key, Level level, Row row) throws IOException {
        Map<String, Field> inside = FileKeys.inside(level, key);
        if (!inside.isEmpty()) {
            group(key, inside, level, row);
        } else if (key.equals("bases") && level == Level.ITEM) {
            json.array(key, Limits.BASES, () -> row.bases.add(named(Level.ROW, row.bases.size())));
        } else if (key.equals("subParts") && level == Level.ITEM) {
            needs(Level.SUB_PART.inFile().since(), key);
            json.array(
                    key,
                    Level.SUB_PART.inFile().limit(),
                    () -> row.subParts.add(named(Level.SUB_PART, row.subParts.size())));
        } else if (key.equals("bases") && level.listsBases()) {
            json.array(key, Limits.BASES, () -> row.members.add(Words.name(json.text(key))));
        } else if (key.equals(Alternates.KEY) && level == Level.ITEM) {
            needs(Alternates.SINCE, key);
            json.array(key, Limits.ALTERNATES, () -> row.members.add(Words.name(json.text(key))));
        } else if (key.equals("fittedTo") && level == Level.ITEM) {
            needs(Level.FITMENT.inFile().since(), key);
            json.object(
                    type -> {
                        json.cell(Field.UNITS_FITTED)
                                .ifPresent(cell -> row.fittedTo.add(new NamedRow(
                                        Words.name(type), FieldValues.BLANK.with(Field.UNITS_FITTED, cell))));
                        return true;
                    },
                    type -> "");
        } else {
            return false;
        }
        return true;
    }

    private void group(String key, Map<String, Field> inside, Level level, Row row) throws IOException {
        int firstFault = json.faults().size();
        json.object(inner -> value(inside.get(inner), level, row), inner -> unknown(inner, inside.keySet().stream()));
        json.placeSince(firstFault, () -> key);
    }

    private boolean value(@Nullable Field field, Level level, Row row) throws IOException {
        if (field == null || !field.allowedAt(level)) {
            return false;
        }
        // Version 1 inherits nothing.
        needs(Math.max(field.since(), field.perBase() == (level == Level.ROW) ? 1 : 2), field.key());
        json.cell(field).ifPresent(cell -> row.values.put(field, cell));
        return true;
    }

    private void needs(int version, String key) {
        if (!firstNeeding.containsKey(version)) {
            firstNeeding.put(version, json.line(key));
        }
    }

    private static String unknown(String key, Stream<String> known) {
        return "there is no such field here. Did you mean \"" + Words.nearest(key, known.toList()) + "\"?";
    }
}
