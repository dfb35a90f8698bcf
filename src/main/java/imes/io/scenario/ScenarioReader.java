package imes.io.scenario;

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
import imes.tables.BaseDraft;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.UnitNames;
import imes.tables.Validation;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Product;
import imes.text.Words;
import imes.work.Cancellation;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads a scenario file as a stream. A bad value stays in the draft as a bad cell; anything that a draft could not
 * hold, such as an unknown field, is an error.
 */
public final class ScenarioReader {
    static final int FORMAT_VERSION = 1;

    private static final int MOST_FAULTS = 1_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.TEXT_LENGTH)
                    .build())
            .build();

    private final JsonParser parser;
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, String> baseNames = new HashMap<>();
    private String version = "";
    private int rows;

    private ScenarioReader(JsonParser parser) {
        this.parser = parser;
    }

    public static Draft read(Reader text) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            return new ScenarioReader(parser).scenario();
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    "",
                    "it nests deeper than " + Limits.NESTING + " levels, or holds a value longer than "
                            + Limits.TEXT_LENGTH + " characters. Check that it is a scenario file.");
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*(\\((start marker|for \\w+ starting|not recognized|enable)|: enable).*", "");
            throw new InputException(
                    at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr(),
                    "this is not valid JSON (" + cause + "). Correct it in a text editor, or open an earlier copy.");
        }
    }

    private Draft scenario() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new InputException(
                    "", "it is empty or no scenario. A scenario file starts with {\"formatVersion\": 1.");
        }
        Map<String, String> texts = new HashMap<>();
        List<ItemDraft> items = new ArrayList<>();
        object(
                List.of("formatVersion", "name", "notes", "currency", "timeUnit", "items"),
                List.of(),
                key -> {
                    switch (key) {
                        case "formatVersion" -> version = checkedVersion(text(key));
                        case "items" -> array(key, Limits.ITEMS, () -> items.add(item(items.size())));
                        default -> texts.put(key, text(key));
                    }
                },
                FieldValues.BLANK.edit());
        if (parser.nextToken() != null) {
            complain("", "more text follows the end of the scenario. Remove it, or put it in a file of its own.");
        }
        if (version.isEmpty()) {
            faults.add(0, new Fault("formatVersion", "it is missing. Add \"formatVersion\": 1 at the top."));
        }
        Draft draft = new Draft(info(texts), items);
        if (!faults.isEmpty()) {
            faults.addAll(Validation.faults(draft));
        }
        InputException.throwIfAny(faults);
        return draft;
    }

    private ScenarioInfo info(Map<String, String> texts) {
        String key = texts.getOrDefault("timeUnit", "");
        Optional<CalendarUnit> unit = key.isBlank() ? Optional.of(CalendarUnit.YEAR) : UnitNames.named(key);
        if (unit.isEmpty()) {
            faults.add(new Fault("timeUnit", Words.quote(key) + UnitNames.ADVICE));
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
        if (number != FORMAT_VERSION) {
            throw new InputException("formatVersion", Words.quote(text) + " is no format version. Write 1.");
        }
        return text;
    }

    private ItemDraft item(int index) throws IOException {
        Cancellation.check();
        int firstFault = faults.size();
        Map<String, String> texts = new HashMap<>();
        FieldValues.Builder entries = FieldValues.BLANK.edit();
        List<BaseDraft> bases = new ArrayList<>();
        object(
                List.of("name", "description", "depot", "bases"),
                Field.of(Field.Owner.ITEM),
                key -> {
                    switch (key) {
                        case "depot" -> depot(entries);
                        case "bases" -> array(key, Limits.BASES, () -> bases.add(base(bases.size())));
                        default -> texts.put(key, text(key));
                    }
                },
                entries);
        String name = Words.name(texts.getOrDefault("name", ""));
        place(firstFault, "item", name, index);
        return new ItemDraft(name, texts.getOrDefault("description", ""), entries.build(), bases);
    }

    private void depot(FieldValues.Builder entries) throws IOException {
        int firstFault = faults.size();
        object(List.of(), Field.of(Field.Owner.DEPOT), key -> {}, entries);
        prefix(firstFault, "depot");
    }

    private BaseDraft base(int index) throws IOException {
        if (++rows > Limits.ROWS) {
            throw new InputException(
                    "", "it has more than " + Limits.ROWS + " bases in all its items, which is the limit. Split it.");
        }
        int firstFault = faults.size();
        StringBuilder text = new StringBuilder();
        FieldValues.Builder entries = FieldValues.BLANK.edit();
        object(List.of("name"), Field.of(Field.Owner.BASE), key -> text.append(text(key)), entries);
        String name = baseNames.computeIfAbsent(text.toString(), Words::name);
        place(firstFault, "base", name, index);
        return new BaseDraft(name, entries.build());
    }

    /** Reads an object's numeric fields into {@code entries}, and hands its other keys to {@code other}. */
    private void object(List<String> keys, List<Field> fields, Member other, FieldValues.Builder entries)
            throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            skip("", "a group of fields in { } must stand here.");
            return;
        }
        long seen = 0;
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            int field = indexOf(fields, key);
            int slot = field >= 0 ? keys.size() + field : keys.indexOf(key);
            if (slot < 0) {
                List<String> known = Stream.concat(
                                keys.stream(), fields.stream().map(Field::key))
                        .toList();
                skip(key, "there is no such field here. Did you mean \"" + Words.nearest(key, known) + "\"?");
            } else if ((seen & 1L << slot) != 0) {
                skip(key, "the field stands twice. Keep one.");
            } else if (field >= 0) {
                number(fields.get(field), entries);
            } else {
                other.read(key);
            }
            seen |= slot < 0 ? 0 : 1L << slot;
        }
    }

    private static int indexOf(List<Field> fields, String key) {
        int index = fields.size() - 1;
        while (index >= 0 && !fields.get(index).key().equals(key)) {
            index--;
        }
        return index;
    }

    private void array(String key, int limit, Element element) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            skip(key, "a list in [ ] must stand here.");
            return;
        }
        for (int count = 1; parser.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count > limit) {
                throw new InputException(
                        line(key),
                        "there are more than " + limit + " " + key + ", which is the limit. Split the scenario.");
            }
            element.read();
        }
    }

    private void number(Field field, FieldValues.Builder entries) throws IOException {
        if (parser.currentToken().isNumeric() && field.range().allows(parser.getDoubleValue())) {
            entries.set(field, parser.getDoubleValue());
            return;
        }
        boolean numeric = parser.currentToken().isNumeric();
        String text = text(field.key());
        if (numeric || NumberText.ambiguous(text)) {
            entries.reject(field, text);
        } else {
            entries.type(field, text, Locale.ROOT);
        }
    }

    private String text(String key) throws IOException {
        if (parser.currentToken().isStructStart()) {
            skip(key, "a single value must stand here, not a list or a group.");
            return "";
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : Words.wellFormed(parser.getText());
    }

    private void skip(String key, String advice) throws IOException {
        complain(key, advice);
        parser.skipChildren();
    }

    private void complain(String key, String advice) {
        faults.add(new Fault(line(key), advice));
        if (faults.size() >= MOST_FAULTS) {
            throw new InputException(faults);
        }
    }

    private String line(String key) {
        String line = "line " + parser.currentTokenLocation().getLineNr();
        return key.isEmpty() ? line : key + " (" + line + ")";
    }

    /** A name may come after the fault, so places are completed when their object ends. */
    private void place(int firstFault, String kind, String name, int index) {
        if (faults.size() > firstFault) {
            prefix(firstFault, kind + " " + (name.isEmpty() ? String.valueOf(index + 1) : Words.quote(name)));
        }
    }

    private void prefix(int firstFault, String outer) {
        faults.subList(firstFault, faults.size()).replaceAll(fault -> fault.within(outer));
    }

    private interface Member {
        void read(String key) throws IOException;
    }

    private interface Element {
        void read() throws IOException;
    }
}
