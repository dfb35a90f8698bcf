package imes.queueing.time;

import imes.queueing.network.FamilyState;
import imes.result.ServiceLevel;
import java.util.List;

/**
 * One family in one month.
 *
 * @param state in the middle of the month, for a search
 * @param service for each member, the means at its bases; empty if they were not asked for
 * @param backlogs for each member and point, the mean number of units that wait for a channel
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record FollowedMonth(FamilyState state, List<List<ServiceLevel>> service, double[][] backlogs) {
    /** In any base's fill rate, between two values of {@link #service}. */
    static double largestChange(List<List<ServiceLevel>> before, List<List<ServiceLevel>> after) {
        double largest = 0;
        for (int member = 0; member < before.size(); member++) {
            for (int base = 0; base < before.get(member).size(); base++) {
                double change = after.get(member).get(base).fillRate()
                        - before.get(member).get(base).fillRate();
                largest = Math.max(largest, Math.abs(change));
            }
        }
        return largest;
    }
}
