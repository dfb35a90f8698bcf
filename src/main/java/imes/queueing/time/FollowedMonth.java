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
public record FollowedMonth(FamilyState state, List<List<ServiceLevel>> service, double[][] backlogs) {}
