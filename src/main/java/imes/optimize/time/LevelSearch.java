package imes.optimize.time;

import imes.model.ClassTarget;
import imes.optimize.time.SupplierSearch.Effort;
import imes.queueing.model.Meter;
import imes.queueing.time.FollowedMonth;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the levels of every month for the parts of one problem. The backlogs depend on the levels, since empty positions send no work, and
 * the best levels depend on the backlogs. So the two are worked out in turn, starting from the backlogs that whole fleets would build.
 */
final class LevelSearch {
    private static final int ROUNDS = 5;

    /** After those, levels only rise, until every target is met. */
    private static final int MOST_REPAIRS = 24;

    /** The rounds end once one meets every target and moves the cost by less than this share. */
    private static final double SETTLED = 0.02;

    /** Levels that miss a target are not worth mending if they save less than this share on some that miss none. */
    private static final double CLOSE = 0.003;

    /** A large family's suppliers search again only if a round has moved this share of its levels. */
    private static final double MOVED = 0.003;

    private static final int MOST_SWEEPS = 3;

    private final List<FamilyPaths> families;
    private final int months;
    private final Attempts attempts;
    private ClassPrices prices = ClassPrices.NONE;

    private enum Mode {
        /** The suppliers take their starting paths, and the bases answer. */
        START,
        /** The suppliers search far from those paths. */
        EXPLORE,
        IMPROVE,
        REPAIR
    }

    /** An attempt that misses a target, and each family's paths in it. */
    private record NearMiss(Attempt attempt, List<int[][]> paths) {}

    LevelSearch(Attempts attempts) {
        this.attempts = attempts;
        families = attempts.families;
        months = attempts.months();
    }

    Attempt best(Progress progress) {
        steer(unhindered(), Mode.START, progress.part(0, ROUNDS));
        Attempt first = attempts.of(Needs.of(families), months);
        Attempt last = first;
        Attempt best = first;
        Optional<NearMiss> nearest = Optional.empty();
        boolean settled = false;
        for (int round = 1; round < ROUNDS && !settled; round++) {
            Attempt before = last;
            last = next(last, first, round == 1 ? Mode.EXPLORE : Mode.IMPROVE, progress.part(round, ROUNDS));
            best = last.beats(best) ? last : best;
            double missed = last.shortfall();
            if (missed > 0
                    && nearest.filter(miss -> miss.attempt.shortfall() <= missed)
                            .isEmpty()) {
                nearest = Optional.of(new NearMiss(
                        last,
                        families.stream().map(family -> family.paths.clone()).toList()));
            }
            settled = last.needs().equals(before.needs())
                    || (last.shortfall() == 0 && differsLittle(last, before, SETTLED))
                    || (round > 1 && last.shortfall() > 0 && best.shortfall() == 0 && differsLittle(last, best, CLOSE));
        }
        best = repaired(last, first, best);
        Needs lastNeeds = last.needs();
        // A class's prices swing from round to round, so a later round may meet the target at a far higher cost than a
        // near miss needs.
        if (nearest.filter(miss -> !miss.attempt.needs().equals(lastNeeds)).isPresent()
                && !attempts.allowed.isEmpty()) {
            best = repaired(restored(nearest.orElseThrow()), first, best);
        }
        return Polishing.of(best, Shelf.of(families), attempts);
    }

    private Attempt restored(NearMiss miss) {
        for (int i = 0; i < families.size(); i++) {
            System.arraycopy(miss.paths.get(i), 0, families.get(i).paths, 0, miss.paths.get(i).length);
        }
        return miss.attempt;
    }

    /** Raises the levels of an attempt, whose paths the families must have, until it misses nothing. Returns the best so far. */
    private Attempt repaired(Attempt missing, Attempt first, Attempt bestSoFar) {
        Attempt last = missing;
        Attempt best = bestSoFar;
        boolean settled = false;
        for (int round = 0; round < MOST_REPAIRS && last.shortfall() > 0 && mayPay(last, best) && !settled; round++) {
            Attempt before = last;
            last = next(last, first, Mode.REPAIR, Progress.NONE);
            best = last.beats(best) ? last : best;
            settled = last.needs().equals(before.needs());
        }
        return best;
    }

    private static boolean differsLittle(Attempt some, Attempt other, double share) {
        return Math.abs(some.cost() - other.cost()) < share * some.cost();
    }

    /** Whether an attempt could still be the best once its misses are mended. */
    private static boolean mayPay(Attempt missing, Attempt best) {
        return best.shortfall() > 0 || missing.cost() < (1 - CLOSE) * best.cost();
    }

    /** The months as whole fleets would make them. */
    private List<List<FollowedMonth>> unhindered() {
        List<List<FollowedMonth>> unhindered = attempts.withPlenty(false);
        for (int i = 0; i < families.size(); i++) {
            families.get(i).keepLosses(unhindered.get(i));
        }
        return unhindered;
    }

    /** One round. The months after the horizon only say what must not be released, so they stay as they were {@code first} followed. */
    private Attempt next(Attempt last, Attempt first, Mode mode, Progress progress) {
        List<List<FollowedMonth>> followed = new ArrayList<>();
        for (int i = 0; i < families.size(); i++) {
            List<FollowedMonth> all = new ArrayList<>(last.followed().get(i));
            all.addAll(first.followed().get(i).subList(all.size(), months));
            followed.add(all);
        }
        steer(followed, mode, progress);
        Needs needs = Needs.of(families);
        return needs.equals(last.needs()) ? last : attempts.of(needs);
    }

    private void steer(List<List<FollowedMonth>> followed, Mode mode, Progress progress) {
        List<Map<ClassTarget, List<ClassShelf>>> shelves = Parallel.ALL_PROCESSORS.each(
                families.size(), i -> steer(families.get(i), followed.get(i), mode), progress);
        Map<String, double[]> found = new HashMap<>(prices.byClass());
        attempts.allowed.forEach((target, units) -> {
            ClassCover cover = new ClassCover(
                    shelves.stream()
                            .flatMap(each -> each.getOrDefault(target, List.of()).stream())
                            .toList(),
                    units);
            if (mode == Mode.REPAIR) {
                cover.fill();
            } else {
                found.put(target.name(), cover.cover());
            }
        });
        prices = new ClassPrices(found);
    }

    private Map<ClassTarget, List<ClassShelf>> steer(FamilyPaths family, List<FollowedMonth> followed, Mode mode) {
        Steering steering = new Steering(
                family,
                followed,
                attempts.aims,
                mode == Mode.REPAIR ? ClassPrices.NONE : prices,
                mode == Mode.REPAIR,
                new Meter());
        int[][] before = family.paths.clone();
        steering.align(mode == Mode.START ? new StartingPaths(steering)::of : holder -> family.paths[holder.node()]);
        steering.respond();
        if (choosesSuppliers(family, mode, before)) {
            improveSuppliers(steering, mode);
            if (family.hasLosses()) {
                steering.respond();
            }
        }
        Map<ClassTarget, List<ClassShelf>> shelves = new HashMap<>();
        for (Holder holder : family.holders) {
            holder.item()
                    .item()
                    .objective()
                    .classTarget()
                    .filter(any -> holder.view().runs())
                    .ifPresent(target -> shelves.computeIfAbsent(target, any -> new ArrayList<>())
                            .add(new ClassShelf(family, holder, steering.curves(holder), target.fillRate())));
        }
        return shelves;
    }

    private static boolean choosesSuppliers(FamilyPaths family, Mode mode, int[][] before) {
        return switch (mode) {
            // A second view of an uneven cost often finds a better valley. A class has no prices yet.
            case START -> family.isCoarse() && !family.isInClass();
            case EXPLORE -> true;
            case IMPROVE -> family.isCoarse() || family.isInClass() || family.movedFrom(before) > MOVED;
            case REPAIR -> false;
        };
    }

    private static Effort effort(FamilyPaths family, int suppliers, Mode mode) {
        if (mode == Mode.START) {
            // One supplier's whole path seldom pays to move while the others' steps stay where they were guessed.
            return suppliers > 1 ? Effort.SURVEY_THEN_NEAR : Effort.SURVEY;
        }
        if (family.isCoarse()) {
            return mode == Mode.EXPLORE || family.isInClass() ? Effort.WIDE : Effort.NEAR;
        }
        return mode == Mode.EXPLORE ? Effort.SURVEY_THEN_NEAR : Effort.NEAR;
    }

    private static void improveSuppliers(Steering steering, Mode mode) {
        FamilyPaths family = steering.family();
        List<Holder> suppliers = family.holders.stream()
                .filter(holder -> holder.view().supplies() && !holder.bounds().isFixed())
                .toList();
        int sweeps = suppliers.size() > 1 && mode != Mode.IMPROVE ? MOST_SWEEPS : 1;
        boolean changed = true;
        for (int sweep = 0; sweep < sweeps && changed; sweep++) {
            Effort effort = sweep == 0 || mode == Mode.START ? effort(family, suppliers.size(), mode) : Effort.NEAR;
            changed = false;
            for (Holder holder : suppliers) {
                changed |= SupplierSearch.improve(steering, holder, effort);
            }
        }
    }
}
