package imes.optimize.time;

import imes.model.Bounds;
import imes.model.Part;
import imes.model.Stock;
import imes.model.Succession;
import imes.model.TimedItem;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.network.Outlook;
import imes.queueing.time.FollowedMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The levels that a search has chosen for one family so far. */
final class FamilyPaths {
    private static final int FEW_SITES = 8;

    final FamilyTimeline timeline;
    final List<Holder> holders;

    /** One for each member. */
    final List<Activity> activities;

    /** For each holder, its level in each month. */
    final int[][] paths;

    private final List<Succession> successions;
    private List<FollowedMonth> unhindered = List.of();

    /** Unless it {@code passesOn} its spares, a base that closes after a last order keeps them. */
    FamilyPaths(FamilyTimeline timeline, boolean passesOn) {
        this.timeline = timeline;
        successions = passesOn ? timeline.successions() : List.of();
        holders = Holder.of(timeline, successions);
        activities = timeline.members().stream()
                .map(member -> new Activity(member, timeline.members()))
                .toList();
        paths = new int[holders.size()][timeline.months()];
    }

    /**
     * For each month, a member's stock under which no position is ever empty, as far as the bounds allow. Nothing then holds a backlog
     * back. A base that has a successor is emptied when it closes, as in any plan.
     */
    List<Stock> plenty(TimedItem member) {
        List<Bounds> bounds = Holder.boundsOf(member);
        Stock plenty = member.item()
                .owned()
                .withLevels(bounds.stream().mapToInt(Bounds::max).toArray());
        List<Stock> months = new ArrayList<>(Collections.nCopies(timeline.months(), plenty));
        for (Succession each : successions) {
            int least = bounds.get(each.base()).min();
            months.subList(each.month(), months.size()).replaceAll(stock -> stock.withLevel(each.base(), least));
        }
        return months;
    }

    /** Keeps the months that were followed with {@link #plenty}, if some scrap is never replaced. */
    void keepLosses(List<FollowedMonth> months) {
        unhindered = hasLosses() ? months : List.of();
    }

    boolean hasLosses() {
        return timeline.members().stream()
                .anyMatch(member -> member.firstUnreplaced().isPresent());
    }

    /** How far the paths have moved from earlier ones, as a share of those levels. */
    double movedFrom(int[][] earlier) {
        long moved = 0;
        long all = 1;
        for (int node = 0; node < paths.length; node++) {
            for (int month = 0; month < timeline.months(); month++) {
                moved += Math.abs(paths[node][month] - earlier[node][month]);
                all += earlier[node][month];
            }
        }
        return (double) moved / all;
    }

    boolean isInClass() {
        return timeline.members().stream()
                .anyMatch(member -> member.item().objective().classTarget().isPresent());
    }

    /** Whether some supplier has so few sites below it that each one's whole spares make its cost uneven. */
    boolean isCoarse() {
        return holders.stream()
                .anyMatch(holder ->
                        holder.view().supplies() && holder.view().reach().size() <= FEW_SITES);
    }

    /** A search's view of one month. */
    Outlook outlook(List<FollowedMonth> followed, int month, Meter meter) {
        return followed.get(month)
                .state()
                .outlook(
                        (unhindered.isEmpty() ? followed : unhindered)
                                .get(month)
                                .state(),
                        meter);
    }

    /** For each member, the level that each of its points needs in each month. */
    List<int[][]> needs() {
        List<int[][]> needs = new ArrayList<>();
        for (TimedItem member : timeline.members()) {
            int[][] own = new int[member.part().size()][timeline.months()];
            List<Bounds> bounds = Holder.boundsOf(member);
            for (int point = 0; point < own.length; point++) {
                Arrays.fill(own[point], bounds.get(point).min());
            }
            needs.add(own);
        }
        for (Holder holder : holders) {
            Stock owned = holder.item().item().owned();
            int[][] own = needs.get(holder.member());
            for (int month = 0; month < timeline.months(); month++) {
                Stock stock = holder.set(owned, paths[holder.node()][month], month);
                for (int point : holder.points()) {
                    own[point][month] = stock.level(point);
                }
            }
            for (int point : holder.points().size() > 1 ? holder.points() : List.<Integer>of()) {
                own[point] = holder.rule(point).covering(own[point]);
            }
            holder.points().forEach(point -> emptyWhileUnused(holder, point, own[point]));
        }
        return needs;
    }

    /** A search may leave spares at a supplier, or after a last order, in months before its first fleet or after its last. */
    private void emptyWhileUnused(Holder holder, int point, int[] path) {
        Activity activity = activities.get(holder.member());
        Part part = holder.item().part();
        int least = holder.atPoints().get(point).min();
        int owned = Math.max(least, holder.item().item().owned().level(point));
        boolean closed = false;
        for (int month = 0; month < path.length; month++) {
            // A closed site's shop may still need sub-parts for units that others wait for.
            closed |= activity.hasClosed(part.root(), month)
                    || (activity.hasClosed(point, month) && holder.rule().mayFall(month) && !part.isSubPart());
            if (closed) {
                path[month] = least;
            } else if (!activity.hasOpened(point, month)) {
                path[month] = Math.min(path[month], owned);
            }
        }
    }
}
