package imes.wording;

import imes.model.Horizon;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Names the months of a horizon by their numbers, which may lie outside it. */
public record MonthNames(Horizon horizon) {
    private static final DateTimeFormatter FULL = DateTimeFormatter.ofPattern("MMMM uuuu", Locale.US);
    private static final DateTimeFormatter BRIEF = DateTimeFormatter.ofPattern("MMM uuuu", Locale.US);

    /** Such as "June 2027", for a sentence. */
    public String name(int month) {
        return FULL.format(horizon.month(month));
    }

    /** Such as "Jun 2027", for an axis. */
    public String brief(int month) {
        return BRIEF.format(horizon.month(month));
    }

    /** Such as "2027-06", which sorts, for tables and files. */
    public String key(int month) {
        return horizon.month(month).toString();
    }

    /** Such as "in June 2027" or "from June 2027 to May 2028". */
    public String during(int from, int to) {
        return from == to ? "in " + name(from) : "from " + name(from) + " to " + name(to);
    }

    /** Such as "January 2027 to December 2029". */
    public String all() {
        return horizon.months() == 1 ? name(0) : name(0) + " to " + name(horizon.months() - 1);
    }
}
