package imes.io.importer.mapping;

import static java.util.stream.Collectors.joining;

import imes.text.InputException;
import imes.text.Words;
import java.util.List;
import java.util.Locale;

/** The names that flags and saved mappings give to the constants of an enum. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String text) {
        List<E> all = List.of(type.getEnumConstants());
        return all.stream()
                .filter(constant -> of(constant).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "",
                        Words.quote(text) + " is not allowed. Enter one of: "
                                + all.stream().map(Keyword::of).collect(joining(", ")) + "."));
    }
}
