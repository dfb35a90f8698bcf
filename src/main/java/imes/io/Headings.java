package imes.io;

import imes.model.Heading;
import imes.model.Problem;
import imes.model.TimeUnit;
import imes.model.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds a scenario's heading from the texts of a file. */
public final class Headings {
    private Headings() {}

    /** The keys are {@code name}, {@code notes}, {@code currency} and {@code timeUnit}; each may be absent. */
    public static Heading of(Map<String, String> texts, List<Problem> problems) {
        String key = texts.getOrDefault("timeUnit", "");
        Optional<TimeUnit> unit = key.isBlank() ? Optional.of(TimeUnit.YEAR) : TimeUnit.named(key);
        if (unit.isEmpty()) {
            problems.add(new Problem(
                    "timeUnit", Words.quote(key) + " is not allowed. Enter hour, day, week, month or year."));
        }
        return new Heading(
                texts.getOrDefault("name", ""),
                texts.getOrDefault("notes", ""),
                texts.getOrDefault("currency", ""),
                unit.orElse(TimeUnit.YEAR));
    }
}
