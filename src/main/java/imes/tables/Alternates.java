package imes.tables;

import static java.util.stream.Collectors.joining;

import imes.text.Fault;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The other numbers of a part: how they stand in one cell, and that each stands for one part only. */
public final class Alternates {
    public static final String KEY = "alternates";
    public static final String LABEL = "Alternates";
    public static final String HELP =
            "Superseded or interchangeable part numbers, with commas between them. In stock lists and logs they count as this part.";

    /** The version of the scenario format that introduced them. */
    public static final int SINCE = 3;

    private static final Pattern NEEDS_QUOTES = Pattern.compile("^\"|[,;|\\n]");
    private static final Pattern NAME = Pattern.compile("\\h*+\"((?:[^\"]++|\"\")*+)\"\\h*+(?=[,;|\\n]|$)|[^,;|\\n]+");

    private Alternates() {}

    /** A number that holds a separator stands in quotes. */
    public static String write(List<String> numbers) {
        return numbers.stream()
                .map(number -> NEEDS_QUOTES.matcher(number).find() ? '"' + number.replace("\"", "\"\"") + '"' : number)
                .collect(joining(", "));
    }

    public static List<String> read(String text) {
        List<String> numbers = new ArrayList<>();
        Matcher name = NAME.matcher(text);
        while (name.find()) {
            numbers.add(Words.name(
                    name.group(1) == null ? name.group() : name.group(1).replace("\"\"", "\"")));
        }
        return numbers.stream().filter(number -> !number.isEmpty()).distinct().toList();
    }

    static List<Fault> faults(List<ItemDraft> items) {
        List<Fault> faults = new ArrayList<>();
        Map<String, String> owners = new HashMap<>();
        items.forEach(item -> owners.put(item.name(), item.name()));
        for (ItemDraft item : items) {
            for (String number : item.alternates()) {
                String owner = owners.computeIfAbsent(number, key -> item.name());
                if (!owner.equals(item.name())) {
                    faults.add(
                            new Fault(
                                    Place.item(item.name()).describe() + ", " + KEY,
                                    Words.quote(number)
                                            + (owner.equals(number)
                                                    ? " is a part of its own too. Remove it here, or remove that part and add its units and stock to this one."
                                                    : " is an alternate of " + Words.quote(owner)
                                                            + " too, and can count as one part only. Remove it from one of them.")));
                }
            }
        }
        return faults;
    }
}
