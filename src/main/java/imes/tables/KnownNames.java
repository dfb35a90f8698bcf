package imes.tables;

import imes.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names of one table, against which another table's references are checked. */
public final class KnownNames {
    /** Finding the nearest name reads them all, so a huge file with many wrong names gets suggestions for its first few. */
    private static final int MOST_COMPARED = 100_000;

    private final Set<String> names;
    private int compared;

    public KnownNames(List<String> names) {
        this.names = new LinkedHashSet<>(names);
    }

    boolean has(String name) {
        return !name.isEmpty() && names.contains(name);
    }

    /** A question with a space after it, or nothing. A row is never offered its own name. */
    public String suggestion(String unknown, String own) {
        if (compared >= MOST_COMPARED) {
            return "";
        }
        compared += names.size();
        List<String> others = names.stream().filter(name -> !name.equals(own)).toList();
        return Words.suggestion(unknown, others);
    }
}
