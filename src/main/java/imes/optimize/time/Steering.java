package imes.optimize.time;

import imes.model.Stock;
import imes.model.TimedItem;
import imes.queueing.model.Meter;
import imes.queueing.network.Outlook;
import imes.queueing.time.FollowedMonth;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A family's months as a search sees them. The backlogs stay as they were last followed, so the months can be tried one by one. The
 * levels of holders that supply others are set here, and the rest answer with their cheapest paths.
 */
final class Steering {
    private final FamilyPaths family;
    private final Outlook[] outlooks;

    /** By holder and month. */
    private final MonthTerms[][] terms;

    /** By node, the holders' curves as the months stand, once they have been asked for. */
    private final MonthCurve[] @Nullable [] curves;

    /** One month with another level at one holder, and the curves of all that it reaches, by their place in its reach. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trial(Outlook outlook, MonthCurve[] curves, int[] levels) {}

    /** If it {@code onlyRises}, no level may fall below the family's paths so far. */
    Steering(
            FamilyPaths family,
            List<FollowedMonth> followed,
            ClassAims aims,
            ClassPrices prices,
            boolean onlyRises,
            Meter meter) {
        this.family = family;
        outlooks = new Outlook[followed.size()];
        curves = new MonthCurve[family.holders.size()][];
        terms = new MonthTerms[family.holders.size()][outlooks.length];
        for (int month = 0; month < outlooks.length; month++) {
            outlooks[month] = family.outlook(followed, month, meter);
            List<List<Correction>> corrections =
                    corrections(outlooks[month], followed.get(month).service());
            for (Holder holder : family.holders) {
                terms[holder.node()][month] = new MonthTerms(
                        holder,
                        month,
                        corrections.get(holder.member()),
                        aims,
                        prices.of(holder.item(), month),
                        onlyRises ? family.paths[holder.node()][month] : 0);
            }
        }
    }

    /** By member and base. */
    private List<List<Correction>> corrections(Outlook outlook, List<List<ServiceLevel>> followed) {
        List<List<ServiceLevel>> viewed = followed.isEmpty() ? followed : outlook.service();
        List<List<Correction>> all = new ArrayList<>();
        for (TimedItem item : family.timeline.members()) {
            int member = all.size();
            all.add(IntStream.range(0, item.part().root())
                    .mapToObj(base -> followed.isEmpty()
                            ? Correction.NONE
                            : Correction.between(
                                    viewed.get(member).get(base),
                                    followed.get(member).get(base),
                                    item.item().objective().at(base).measure()))
                    .toList());
        }
        return all;
    }

    int months() {
        return outlooks.length;
    }

    FamilyPaths family() {
        return family;
    }

    Outlook outlook(int month) {
        return outlooks[month];
    }

    /** Brings every month to the family's paths, from the depots down. {@code start} may give a supplier another path first. */
    void align(Function<Holder, int[]> start) {
        Arrays.fill(curves, null);
        BitSet changed = new BitSet();
        for (Holder holder : family.holders) {
            changed.stream().forEach(month -> outlooks[month].gather(holder.node()));
            if (!holder.view().supplies()) {
                continue;
            }
            int[] needs = start.apply(holder).clone();
            MonthCurve[] own = curves(holder);
            Arrays.setAll(
                    needs,
                    month -> Math.max(
                            own[month].least(),
                            Math.min(needs[month], holder.bounds().max())));
            family.paths[holder.node()] = holder.rule().covering(needs);
            for (int month = 0; month < months(); month++) {
                int level = family.paths[holder.node()][month];
                if (changed.get(month)
                        || level
                                != outlooks[month]
                                        .stock(holder.member())
                                        .level(holder.points().get(0))) {
                    changed.set(month);
                    setLevel(outlooks[month], holder, level, month);
                }
            }
        }
    }

    private static void setLevel(Outlook outlook, Holder holder, int level, int month) {
        Stock stock = outlook.stock(holder.member());
        int point = holder.points().get(0);
        outlook.set(holder.member(), holder.set(stock, level, month));
        // A depot's own stages depend on whether it holds stock.
        if ((stock.level(point) == 0) != (level == 0)) {
            outlook.gather(holder.node());
        }
        outlook.passOn(holder.node());
    }

    /** As the months stand. */
    MonthCurve[] curves(Holder holder) {
        MonthCurve[] known = curves[holder.node()];
        return known == null ? measure(holder.node()) : known;
    }

    private MonthCurve[] measure(int node) {
        MonthCurve[] own = new MonthCurve[months()];
        for (int month = 0; month < own.length; month++) {
            int near = month == 0 ? family.paths[node][0] : own[month - 1].least();
            own[month] = new MonthCurve(terms[node][month], outlooks[month], near);
        }
        curves[node] = own;
        return own;
    }

    /** A hub that the change leaves short of its own target rises to meet it. */
    Trial trial(Holder changed, int month, int level) {
        boolean stands = level == family.paths[changed.node()][month];
        Outlook outlook = stands ? outlooks[month] : outlooks[month].copy();
        List<Integer> reach = changed.view().reach();
        MonthCurve[] reached = new MonthCurve[reach.size()];
        int[] levels = new int[reach.size()];
        for (int i = 0; i < reached.length; i++) {
            Holder holder = family.holders.get(reach.get(i));
            reached[i] = curves(holder)[month];
            levels[i] = family.paths[holder.node()][month];
            if (stands) {
                continue;
            }
            if (i > 0) {
                outlook.gather(holder.node());
            }
            reached[i] = new MonthCurve(terms[holder.node()][month], outlook, reached[i].least());
            if (holder.view().supplies()) {
                levels[i] = Math.max(reached[i].least(), i == 0 ? level : levels[i]);
                setLevel(outlook, holder, levels[i], month);
            }
        }
        return new Trial(outlook, reached, levels);
    }

    /** Gives every holder that supplies no other its cheapest path. It may rise after a last order, since a base that retires by then can supply the spares. */
    void respond() {
        for (Holder holder : family.holders) {
            if (!holder.view().supplies()) {
                family.paths[holder.node()] = MonthCurve.bestPath(holder.rule().risingFreely(), curves(holder));
            }
        }
    }

    /** Takes a supplier's new path, with the trial of each month and the paths of all that it reaches. */
    void adopt(Holder changed, Trial[] trials, int[][] paths) {
        boolean asTried = true;
        for (int i = 0; i < paths.length; i++) {
            Holder holder = family.holders.get(changed.view().reach().get(i));
            family.paths[holder.node()] = paths[i];
            int place = i;
            curves[holder.node()] =
                    Arrays.stream(trials).map(trial -> trial.curves[place]).toArray(MonthCurve[]::new);
            for (int month = 0; month < months() && holder.view().supplies(); month++) {
                asTried &= trials[month].levels[i] == paths[i][month];
            }
        }
        Arrays.setAll(outlooks, month -> trials[month].outlook);
        if (!asTried) {
            align(holder -> family.paths[holder.node()]);
        }
    }
}
