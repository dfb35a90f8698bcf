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
        boolean settled = false;
        for (int round = 1; round < ROUNDS && !settled; round++) {
            Attempt before = last;
            last = next(last, first, round == 1 ? Mode.EXPLORE : Mode.IMPROVE, progress.part(round, ROUNDS));
            best = last.beats(best) ? last : best;
            settled = last.needs().equals(before.needs())
                    || (last.shortfall() == 0 && differsLittle(last, before, SETTLED))
                    || (round > 1 && last.shortfall() > 0 && best.shortfall() == 0 && differsLittle(last, best, CLOSE));
        }
        settled = false;
        for (int round = 0; round < MOST_REPAIRS && last.shortfall() > 0 && mayPay(last, best) && !settled; round++) {
            Attempt before = last;
            last = next(last, first, Mode.REPAIR, Progress.NONE);
            best = last.beats(best) ? last : best;
            settled = last.needs().equals(before.needs());
        }
        return Polishing.of(best, Shelf.of(families), attempts);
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
