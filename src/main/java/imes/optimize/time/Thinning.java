package imes.optimize.time;

import static java.util.Objects.requireNonNull;

import imes.model.TimedItem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Takes single spares out of a finished schedule, with every trial followed in full. A spare fewer also shortens the backlog, which the
 * search's view of single months does not see. Only small problems can afford it.
 */
final class Thinning {
    /** Stock points times months times true rates, over all trials. */
    private static final long ALLOWANCE = 3_000;

    private final Function<Map<String, int[][]>, LevelSearch.Attempt> following;
    private final List<Holder> holders;
    private LevelSearch.Attempt best;
    private long trialsLeft;

    private Thinning(
            LevelSearch.Attempt start,
            List<Holder> holders,
            Function<Map<String, int[][]>, LevelSearch.Attempt> following,
            long trials) {
        this.holders = holders;
        best = start;
        this.following = following;
        trialsLeft = trials;
    }

    /** {@code states} is the size of one trial. */
    static LevelSearch.Attempt of(
            LevelSearch.Attempt start,
            List<FamilyPaths> families,
            long states,
            Function<Map<String, int[][]>, LevelSearch.Attempt> following) {
        List<Holder> holders = families.stream()
                .flatMap(family -> family.holders.stream())
                .filter(holder -> !holder.bounds().isFixed())
                .toList();
        Thinning thinning = new Thinning(start, holders, following, ALLOWANCE / states);
        for (boolean gained = thinning.trialsLeft >= 2L * holders.size(); gained; ) {
            gained = false;
            for (Holder holder : holders) {
                for (int point : holder.points()) {
                    gained |= thinning.lower(holder, point);
                }
            }
        }
        return thinning.best;
    }

    /** In every month, or else in the months of its highest level. */
    private boolean lower(Holder holder, int point) {
        int[] path = path(best.needs(), holder.item(), point);
        int least = holder.points().size() == 1
                ? holder.bounds().min()
                : holder.atPoints().get(point).min();
        int highest = Arrays.stream(path).max().orElseThrow();
        int[] everywhere = Arrays.stream(path)
                .map(level -> level > least ? level - 1 : level)
                .toArray();
        int[] atTop =
                Arrays.stream(path).map(level -> Math.min(level, highest - 1)).toArray();
        return highest > least
                && (attempt(holder, point, everywhere)
                        || (!Arrays.equals(everywhere, atTop) && attempt(holder, point, atTop)));
    }

    /** If targets are then missed, those bases get a spare in those months, which may still cost less. */
    private boolean attempt(Holder holder, int point, int[] path) {
        Map<String, int[][]> needs = new HashMap<>(best.needs());
        set(needs, holder.item(), point, path);
        Optional<LevelSearch.Attempt> tried = follow(needs);
        if (tried.isPresent()
                && !tried.get().beats(best)
                && !tried.get().misses().isEmpty()) {
            Map<String, int[][]> mended = new HashMap<>(needs);
            for (Tally.Miss miss : tried.get().misses()) {
                int[] raised = path(mended, miss.item(), miss.base()).clone();
                raised[miss.month()] = path(needs, miss.item(), miss.base())[miss.month()] + 1;
                set(mended, miss.item(), miss.base(), raised);
            }
            tried.get()
                    .misses()
                    .forEach(miss -> set(
                            mended,
                            miss.item(),
                            miss.base(),
                            rule(miss).covering(path(mended, miss.item(), miss.base()))));
            tried = holding(mended) < best.cost() ? follow(mended) : Optional.empty();
        }
        Optional<LevelSearch.Attempt> better = tried.filter(each -> each.beats(best));
        best = better.orElse(best);
        return better.isPresent();
    }

    private Optional<LevelSearch.Attempt> follow(Map<String, int[][]> needs) {
        return trialsLeft-- > 0 ? Optional.of(following.apply(needs)) : Optional.empty();
    }

    private PathRule rule(Tally.Miss miss) {
        Holder holder = holders.stream()
                .filter(each -> each.item().name().equals(miss.item().name())
                        && each.points().contains(miss.base()))
                .findFirst()
                .orElseThrow();
        return holder.rule(miss.base());
    }

    private double holding(Map<String, int[][]> needs) {
        double cost = 0;
        for (Holder holder : holders) {
            for (int point : holder.points()) {
                cost += holder.terms(point).holdingCost()
                        * Arrays.stream(
                                        path(needs, holder.item(), point),
                                        0,
                                        holder.item().months().size())
                                .sum();
            }
        }
        return cost;
    }

    private static int[] path(Map<String, int[][]> needs, TimedItem item, int point) {
        return requireNonNull(needs.get(item.name()))[point];
    }

    private static void set(Map<String, int[][]> needs, TimedItem item, int point, int[] path) {
        int[][] own = requireNonNull(needs.get(item.name())).clone();
        own[point] = path;
        needs.put(item.name(), own);
    }
}
