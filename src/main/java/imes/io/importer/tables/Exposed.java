package imes.io.importer.tables;

import imes.history.History;
import imes.history.Periods;
import java.time.LocalDate;
import java.util.Map;

/**
 * A history with the hours that its units ran.
 *
 * @param baseHours the part of those hours that is known to be each base's
 */
record Exposed(History history, double unitHours, Map<String, Double> baseHours) {

    /** The hours from one day to before another. A steady fleet is taken to run on outside its periods. */
    double hours(LocalDate from, LocalDate end) {
        Periods periods = history.periods();
        if (!end.isAfter(from)) {
            return 0;
        }
        double start = periods.position(from);
        double stop = periods.position(end);
        if (history.hours().isEmpty()) {
            return unitHours * (stop - start) / periods.position(periods.end());
        }
        double sum = 0;
        for (int i = Math.max(0, (int) start); i < stop && i < history.hours().size(); i++) {
            sum += history.hours().get(i)
                    * Math.max(0, Math.min(stop, i + periods.observed(i)) - Math.max(start, i))
                    / periods.observed(i);
        }
        return sum;
    }
}
