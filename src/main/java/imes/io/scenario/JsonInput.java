package imes.io.scenario;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import imes.model.Limits;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.Quantity;
import imes.tables.Range;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Reads JSON as a stream, and collects each fault of structure with its line. */
final class JsonInput {
    private static final int MOST_FAULTS = 1_000;

    private final JsonParser parser;
    private final List<Fault> faults = new ArrayList<>();

    /** Reads the value of one key. */
    interface Member {
        /** Returns false, having read nothing, if the key has no place here. */
        boolean read(String key) throws IOException;
    }

    /** Reads one element of an array. */
    interface Element {
        void read() throws IOException;
    }

    JsonInput(JsonParser parser) {
        this.parser = parser;
    }

    List<Fault> faults() {
        return faults;
    }

    /** {@code unknown} gives the advice for a key that {@code member} does not take. */
    void object(Member member, UnaryOperator<String> unknown) throws IOException {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            skip("", "a group of fields in { } must stand here.");
            return;
        }
        Set<String> seen = new HashSet<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            if (!seen.add(key)) {
                skip(key, "the field stands twice. Keep one.");
            } else if (!member.read(key)) {
                skip(key, unknown.apply(key));
            }
        }
    }

    void array(String key, int limit, Element element) throws IOException {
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

    /** Empty for null or an empty text. */
    Optional<Cell> cell(Field field) throws IOException {
        if (field.quantity() == Quantity.SERIES) {
            return series(field);
        }
        boolean numeric = parser.currentToken().isNumeric();
        if (numeric && field.quantity() != Quantity.CHOICE && field.range().allows(parser.getDoubleValue())) {
            return Optional.of(Cell.of(field, parser.getDoubleValue()));
        }
        String text = text(field.key());
        return !field.isName() && !field.isOfTime() && (numeric || CellText.ambiguous(text))
                ? Optional.of(new Cell.Rejected(text))
                : CellText.read(field, text, Locale.ROOT);
    }

    /** A list, or the text of a cell. A list with a bad value is kept as text, so that it can be mended. */
    private Optional<Cell> series(Field field) throws IOException {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            return CellText.read(field, text(field.key()), Locale.ROOT);
        }
        StringJoiner entries = new StringJoiner(";");
        entries.setEmptyValue(field.range() == Range.LOG ? "none" : "");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            boolean decimal =
                    parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT && Double.isFinite(parser.getDoubleValue());
            String entry = decimal ? NumberText.plain(parser.getDoubleValue()) : text(field.key());
            if (entries.length() <= Limits.TEXT_LENGTH) {
                entries.add(entry.isBlank() ? "null" : entry);
            }
        }
        if (field.range() == Range.SEASON && entries.length() == 0) {
            return Optional.of(new Cell.Rejected("[]"));
        }
        if (entries.length() > Limits.TEXT_LENGTH) {
            complain(
                    field.key(),
                    "the list is longer than the " + Words.count(Limits.TEXT_LENGTH, "character")
                            + " that a cell holds. Use fewer periods, or leave the dates out and keep the counts.");
            return Optional.empty();
        }
        return CellText.read(field, entries.toString(), Locale.ROOT);
    }

    String text(String key) throws IOException {
        if (parser.currentToken().isStructStart()) {
            skip(key, "a single value must stand here, not a list or a group.");
            return "";
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : Words.wellFormed(parser.getText());
    }

    void complain(String key, String advice) {
        faults.add(new Fault(line(key), advice));
        if (faults.size() >= MOST_FAULTS) {
            throw new InputException(faults);
        }
    }

    /** A name may come after the fault, so places are completed when their object ends. */
    void placeSince(int firstFault, Supplier<String> outer) {
        faults.subList(firstFault, faults.size()).replaceAll(fault -> fault.within(outer.get()));
    }

    String line(String key) {
        String line = "line " + parser.currentTokenLocation().getLineNr();
        return key.isEmpty() ? line : key + " (" + line + ")";
    }

    private void skip(String key, String advice) throws IOException {
        complain(key, advice);
        parser.skipChildren();
    }
}
