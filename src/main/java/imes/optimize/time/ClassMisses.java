package imes.optimize.time;

import imes.model.ClassTarget;
import imes.model.Terms;
import imes.model.TimedItem;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Lays a class's missed target on the bases where a further spare does most for its cost. */
record ClassMisses(Attempt attempt, Attempts attempts, ClassTarget target) {
    /** A further spare is taken to meet this share of the removals that its base leaves unmet. */
    private static final double MET = 0.5;

    private record Unmet(TimedItem item, int base, double removals) {
        Terms terms() {
            return item.item().objective().at(base);
        }
    }

    /** Of the misses that begin or grow once the class has all its spares. {@code waitsUntil} gives that month for a part. */
    static List<Tally.Miss> unexplained(Attempt attempt, Attempts attempts, ToIntFunction<TimedItem> waitsUntil) {
        List<Tally.Miss> misses = new ArrayList<>();
        if (attempt.shortfall() > 0) {
            attempts.allowed.forEach((target, allowed) ->
                    misses.addAll(new ClassMisses(attempt, attempts, target).unexplained(allowed, waitsUntil)));
        }
        return misses;
    }

    private List<Tally.Miss> unexplained(double[] allowed, ToIntFunction<TimedItem> waitsUntil) {
        int first = attempts.courses.items().stream()
                .filter(this::isMember)
                .mapToInt(waitsUntil)
                .max()
                .orElseThrow();
        List<Tally.Miss> misses = new ArrayList<>();
        double before = 0;
        for (int month = Math.max(0, first - 1); month < attempts.horizon(); month++) {
            List<Unmet> unmet = unmetIn(month);
            double excess = unmet.stream().mapToDouble(Unmet::removals).sum() - allowed[month];
            double by = excess > 0 ? (1 - target.fillRate()) * excess / allowed[month] : 0;
            if (month >= first && by > 0 && by >= before) {
                List<Unmet> chosen = cheapest(unmet, excess);
                for (Unmet each : chosen) {
                    misses.add(new Tally.Miss(each.item, each.base, month, by / chosen.size()));
                }
            }
            before = by;
        }
        return misses;
    }

    private boolean isMember(TimedItem item) {
        return item.item().objective().classTarget().equals(Optional.of(target));
    }

    private List<Unmet> unmetIn(int month) {
        List<Unmet> all = new ArrayList<>();
        for (int family = 0; family < attempts.families.size(); family++) {
            List<TimedItem> members = attempts.families.get(family).timeline.members();
            for (int member = 0; member < members.size(); member++) {
                TimedItem item = members.get(member);
                List<ServiceLevel> service =
                        attempt.followed().get(family).get(month).service().get(member);
                for (int base = 0; isMember(item) && base < service.size(); base++) {
                    double removals = item.usage(month).at(base).demand();
                    if (removals > 0 && attempts.aims.counts(item, base, month)) {
                        all.add(new Unmet(
                                item, base, removals * (1 - service.get(base).demandFillRate())));
                    }
                }
            }
        }
        return all;
    }

    /** As many as should make up so many removals. */
    private static List<Unmet> cheapest(List<Unmet> unmet, double excess) {
        List<Unmet> byGain = unmet.stream()
                .filter(each -> each.removals > 0 && !each.terms().levels().isFixed())
                .sorted(Comparator.comparingDouble(each -> each.terms().holdingCost() / each.removals))
                .toList();
        int count = 0;
        for (double left = excess; left > 0 && count < byGain.size(); count++) {
            left -= MET * byGain.get(count).removals;
        }
        return byGain.subList(0, count);
    }
}
