package imes.io.scenario;

import static java.util.Objects.requireNonNull;

import imes.tables.Alternates;
import imes.tables.Field;
import imes.tables.Key;
import imes.tables.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that each table's rows may have in a scenario file. */
final class FileKeys {
    /** The tables keep these with the defaults, and a file in an object at its top. */
    static final Map<String, Field> HORIZON =
            Map.of(Field.HORIZON_FROM.key(), Field.HORIZON_FROM, Field.HORIZON_TO.key(), Field.HORIZON_TO);

    /** By the object that holds them, which is empty for the row itself. */
    private static final Map<Level, Map<String, Map<String, Field>>> FIELDS = Stream.of(Level.values())
            .collect(Collectors.toMap(
                    level -> level,
                    level -> level.fields().stream()
                            .filter(field -> field.owner() != Field.Owner.HORIZON)
                            .collect(Collectors.groupingBy(
                                    field -> field.owner().object(),
                                    Collectors.toMap(Field::key, field -> field, (a, b) -> a, LinkedHashMap::new)))));

    private FileKeys() {}

    /** The fields that stand in a row itself. */
    static Map<String, Field> own(Level level) {
        return requireNonNull(FIELDS.get(level)).getOrDefault("", Map.of());
    }

    /** The fields of an object within a row; none if there is no such object. */
    static Map<String, Field> inside(Level level, String object) {
        return object.isEmpty() ? Map.of() : requireNonNull(FIELDS.get(level)).getOrDefault(object, Map.of());
    }

    /** The keys of a row's objects and lists. */
    static List<String> nested(Level level) {
        if (level == Level.ITEM) {
            return List.of("depot", "history", "bases", "fittedTo", "subParts", Alternates.KEY);
        }
        return level.listsBases()
                ? List.of("bases")
                : requireNonNull(FIELDS.get(level)).keySet().stream()
                        .filter(object -> !object.isEmpty())
                        .toList();
    }

    /** The version that introduced a key which holds a name or a text. */
    static int since(String key) {
        if (key.equals(Key.FROM.id())) {
            return Level.FLEET_CHANGE.inFile().since();
        }
        return key.equals(Key.CLASS.id()) ? Level.CLASS.inFile().since() : 1;
    }
}
