package imes.analysis.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Months in a row in which one target is missed, for one reason.
 *
 * @param name of the part, or of the class
 * @param base empty for a class
 * @param atFirst the service in the first of those months
 * @param reached the lowest service in those months, which is that of {@code worstIn}
 */
public record Miss(
        String name,
        Optional<String> base,
        double target,
        int from,
        int to,
        double atFirst,
        int worstIn,
        double reached,
        Cause cause) {

    /** What explains a miss. */
    public enum Cause {
        /** The stock is today's. */
        NOT_PLANNED,
        /** An order cannot come in time. */
        LATE_ORDER,
        /** Spares that are on order have not come yet. */
        DELIVERY_DUE,
        /** Spares would come only after their need has passed, so none is ordered. */
        LEAD_TIME,
        /** The planner has fixed a level, which overrules the target. */
        FIXED_LEVEL,
        /** Nothing changes, so the plan is that of the long run. The months still feel what today's stock has sent to repair. */
        SETTLING,
        /** The plan found no stock that meets it. */
        OUT_OF_REACH
    }

    public boolean covers(int month) {
        return from <= month && month <= to;
    }

    /** The number of different targets among some misses. */
    public static long targets(List<Miss> misses) {
        return misses.stream()
                .map(miss -> Map.entry(miss.name, miss.base))
                .distinct()
                .count();
    }

    /** With the next month too. */
    Miss through(int month, double service) {
        return new Miss(
                name,
                base,
                target,
                from,
                month,
                atFirst,
                service < reached ? month : worstIn,
                Math.min(service, reached),
                cause);
    }
}
