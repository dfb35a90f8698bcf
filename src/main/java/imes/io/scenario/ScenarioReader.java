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
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Fleet;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NamedRow;
import imes.tables.PoolRow;
import imes.tables.SharedTables;
import imes.tables.ShopRow;
import imes.tables.UnitNames;
import imes.tables.Validation;
import imes.tables.VersionOne;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Product;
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
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a scenario file of any version. A bad value stays in the draft as a bad cell; anything that a draft could not
 * hold, such as an unknown field, is an error.
 */
public final class ScenarioReader {
    static final int FORMAT_VERSION = 2;

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.TEXT_LENGTH)
                    .build())
            .build();

    private static final List<String> INFO = List.of("formatVersion", "name", "notes", "currency", "timeUnit");
    private static final List<String> TABLES =
            List.of("defaults", "bases", "fleets", "classes", "shops", "pools", "items");
    private static final Map<String, Map<String, Field>> NESTED = Stream.of(Field.Owner.DEPOT, Field.Owner.HISTORY)
            .collect(Collectors.toMap(
                    Field.Owner::object, owner -> byKey(Field.ALL.stream().filter(field -> field.owner() == owner))));
    private static final Map<Level, Map<String, Field>> FIELDS = Stream.of(Level.values())
            .collect(Collectors.toMap(
                    level -> level,
                    level -> byKey(level.fields().stream()
                            .filter(field -> field.owner().object().isEmpty()))));

    private final JsonInput json;
    private final Map<String, String> names = new HashMap<>();
    private Optional<String> firstOfVersionTwo = Optional.empty();
    private int rows;

    /** What one object of a table holds. */
    private static final class Row {
        private final Map<String, String> texts = new HashMap<>();
        private final FieldValues.Builder values = FieldValues.BLANK.edit();
        private final List<NamedRow> bases = new ArrayList<>();
        private final List<NamedRow> fittedTo = new ArrayList<>();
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
                draft.toScenario();
            } catch (InputException e) {
                json.faults().addAll(e.faults());
            }
        }
        InputException.throwIfAny(json.faults());
        return draft;
    }

    private Draft scenario() throws IOException {
        Map<String, String> texts = new HashMap<>();
        List<ItemDraft> items = new ArrayList<>();
        List<FieldValues> defaults = new ArrayList<>(List.of(FieldValues.BLANK));
        List<NamedRow> bases = new ArrayList<>();
        List<Fleet> fleets = new ArrayList<>();
        List<NamedRow> classes = new ArrayList<>();
        List<ShopRow> shops = new ArrayList<>();
        List<PoolRow> pools = new ArrayList<>();
        json.object(
                key -> {
                    needsVersionTwo(key, TABLES.contains(key) && !key.equals("items"));
                    switch (key) {
                        case "formatVersion" -> texts.put(key, checkedVersion(json.text(key)));
                        case "name", "notes", "currency", "timeUnit" -> texts.put(key, json.text(key));
                        case "defaults" ->
                            defaults.set(
                                    0,
                                    row(Level.DEFAULTS, List.of(), "defaults", -1)
                                            .values
                                            .build());
                        case "bases" ->
                            json.array(key, Limits.BASES, () -> bases.add(named(Level.BASE, "base", bases.size())));
                        case "classes" ->
                            json.array(
                                    key,
                                    Limits.CLASSES,
                                    () -> classes.add(named(Level.CLASS, "class", classes.size())));
                        case "fleets" -> json.array(key, Limits.FLEETS, () -> fleets.add(fleet(fleets.size())));
                        case "shops" -> json.array(key, Limits.SHOPS, () -> shops.add(shop(shops.size())));
                        case "pools" -> json.array(key, Limits.POOLS, () -> pools.add(pool(pools.size())));
                        case "items" -> json.array(key, Limits.ITEMS, () -> items.add(item(items.size())));
                        default -> {
                            return false;
                        }
                    }
                    return true;
                },
                key -> unknown(key, Stream.concat(INFO.stream(), TABLES.stream())));
        Draft draft =
                new Draft(info(texts), new SharedTables(defaults.get(0), bases, fleets, classes, shops, pools), items);
        if (!texts.containsKey("formatVersion")) {
            json.faults().add(0, new Fault("formatVersion", "it is missing. Add \"formatVersion\": 2 at the top."));
        }
        if (!texts.getOrDefault("formatVersion", "").equals("1")) {
            return draft;
        }
        firstOfVersionTwo.ifPresent(place ->
                json.faults().add(new Fault(place, "version 1 has no such field. Change formatVersion to 2.")));
        return firstOfVersionTwo.isPresent() ? draft : draft.map(VersionOne::asRead);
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

    private static String checkedVersion(String text) {
        double number = NumberText.parse(text, '.').orElse(Double.NaN);
        if (number > FORMAT_VERSION) {
            throw new InputException(
                    "formatVersion",
                    text + " is newer than this release of " + Product.NAME + " reads (" + FORMAT_VERSION
                            + "). Install a newer release to open it.");
        }
        if (number != 1 && number != FORMAT_VERSION) {
            throw new InputException("formatVersion", Words.quote(text) + " is no format version. Write 1 or 2.");
        }
        return NumberText.plain(number);
    }

    private ItemDraft item(int index) throws IOException {
        Cancellation.check();
        Row row = row(Level.ITEM, List.of("name", "description", "class"), "item", index);
        return new ItemDraft(
                Words.name(row.text("name")),
                row.text("description"),
                name(row, "class"),
                row.values.build(),
                row.fittedTo,
                row.bases);
    }

    private Fleet fleet(int index) throws IOException {
        Row row = row(Level.FLEET, List.of("base", "type"), "fleet", index);
        return new Fleet(name(row, "base"), name(row, "type"), row.values.build());
    }

    private ShopRow shop(int index) throws IOException {
        Row row = row(Level.SHOP, List.of("name", "base"), "shop", index);
        return new ShopRow(name(row, "name"), name(row, "base"), row.values.build());
    }

    private PoolRow pool(int index) throws IOException {
        Row row = row(Level.POOL, List.of("name"), "pool", index);
        return new PoolRow(name(row, "name"), row.members.stream().distinct().toList(), row.values.build());
    }

    private NamedRow named(Level level, String kind, int index) throws IOException {
        Row row = row(level, List.of("name"), kind, index);
        return new NamedRow(name(row, "name"), row.values.build());
    }

    /** A catalogue repeats a few names many times, so they are shared. */
    private String name(Row row, String key) {
        return names.computeIfAbsent(row.text(key), Words::name);
    }

    private Row row(Level level, List<String> texts, String kind, int index) throws IOException {
        int firstFault = json.faults().size();
        Map<String, Field> fields = requireNonNull(FIELDS.get(level));
        Row row = new Row();
        json.object(
                key -> {
                    if (texts.contains(key)) {
                        needsVersionTwo(key, key.equals("class"));
                        row.texts.put(key, json.text(key));
                        return true;
                    }
                    return value(fields.get(key), level, row) || nested(key, level, row);
                },
                key -> unknown(
                        key,
                        Stream.of(
                                        texts,
                                        fields.keySet(),
                                        level == Level.ITEM
                                                ? List.of("depot", "history", "bases", "fittedTo")
                                                : level == Level.POOL ? List.of("bases") : List.<String>of())
                                .flatMap(Collection::stream)));
        json.placeSince(
                firstFault,
                () -> index < 0
                        ? kind
                        : kind + " "
                                + (row.text("name").isBlank()
                                        ? String.valueOf(index + 1)
                                        : Words.quote(Words.name(row.text("name")))));
        return row;
    }

    private boolean nested(String key, Level level, Row row) throws IOException {
        Map<String, Field> inside = NESTED.getOrDefault(key, Map.of());
        if (inside.values().stream().anyMatch(field -> field.allowedAt(level))) {
            int firstFault = json.faults().size();
            json.object(
                    inner -> value(inside.get(inner), level, row),
                    inner -> unknown(
                            inner,
                            inside.values().stream()
                                    .filter(field -> field.allowedAt(level))
                                    .map(Field::key)));
            json.placeSince(firstFault, () -> key);
        } else if (key.equals("bases") && level == Level.ITEM) {
            json.array(key, Limits.BASES, () -> {
                Validation.checkRows(++rows);
                row.bases.add(named(Level.ROW, "base", row.bases.size()));
            });
        } else if (key.equals("bases") && level == Level.POOL) {
            json.array(key, Limits.BASES, () -> row.members.add(Words.name(json.text(key))));
        } else if (key.equals("fittedTo") && level == Level.ITEM) {
            needsVersionTwo(key, true);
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

    private boolean value(@Nullable Field field, Level level, Row row) throws IOException {
        if (field == null || !field.allowedAt(level)) {
            return false;
        }
        needsVersionTwo(field.key(), !VersionOne.has(field) || field.perBase() != (level == Level.ROW));
        json.cell(field).ifPresent(cell -> row.values.put(field, cell));
        return true;
    }

    private void needsVersionTwo(String key, boolean does) {
        if (does && firstOfVersionTwo.isEmpty()) {
            firstOfVersionTwo = Optional.of(json.line(key));
        }
    }

    private static String unknown(String key, Stream<String> known) {
        return "there is no such field here. Did you mean \"" + Words.nearest(key, known.toList()) + "\"?";
    }

    private static Map<String, Field> byKey(Stream<Field> fields) {
        Map<String, Field> byKey = new LinkedHashMap<>();
        fields.forEach(field -> byKey.put(field.key(), field));
        return byKey;
    }
}
