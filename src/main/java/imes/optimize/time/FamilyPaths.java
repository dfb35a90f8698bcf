package imes.optimize.time;

import imes.model.Stock;
import imes.model.TimedItem;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyTimeline;
import imes.queueing.network.Outlook;
import imes.queueing.time.FollowedMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The levels that a search has chosen for one family so far. */
final class FamilyPaths {
    final FamilyTimeline timeline;
    final List<Holder> holders;

    /** For each holder, its level in each month. */
    final int[][] paths;

    private List<FollowedMonth> unhindered = List.of();

    FamilyPaths(FamilyTimeline timeline) {
        this.timeline = timeline;
        holders = Holder.of(timeline);
        paths = new int[holders.size()][timeline.months()];
    }

    /** Stocks under which no position is ever empty, as far as the bounds allow. Nothing then holds a backlog back. */
    List<Stock> plenty() {
        return timeline.members().stream()
                .map(member -> member.item()
                        .owned()
                        .withLevels(IntStream.range(0, member.part().size())
                                .map(point -> Holder.bounds(member, point).max())
                                .toArray()))
                .toList();
    }

    /** Keeps the months that were followed with {@link #plenty}, if some scrap is never replaced. */
    void keepLosses(List<FollowedMonth> months) {
        unhindered = timeline.members().stream()
                        .anyMatch(member -> member.firstUnreplaced().isPresent())
                ? months
                : List.of();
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
            for (int point = 0; point < own.length; point++) {
                Arrays.fill(own[point], Holder.bounds(member, point).min());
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
        }
        return needs;
    }
}
