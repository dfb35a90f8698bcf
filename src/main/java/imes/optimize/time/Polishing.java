package imes.optimize.time;

import imes.result.RefusedException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes single spares of a finished schedule, with every trial followed in full. A spare fewer also shortens the backlog, and a spare
 * upstream is felt only later. The search's view of single months sees neither. Only small problems can afford it.
 */
final class Polishing {
    /** Stock points times months times true rates, over all the trials that take a spare out of a whole path. */
    private static final long TO_THIN = 3_000;

    /** The same for the trials in some months only, which are begun only if each could be made once. */
    private static final long TO_RESHAPE = 12_000;

    /** A change may make the months after the horizon this much dearer, which is within their error. */
    private static final double DEARER = 1.001;

    private final Attempts attempts;
    private final List<Shelf> shelves;
    private final Set<Needs> tried = new HashSet<>();

    /** Those that other shelves have been asked to mend. Levels that failed by themselves may still do with that help. */
    private final Set<Needs> helped = new HashSet<>();

    private Attempt best;
    private long monthsLeft;

    /** What a change must not make worse; empty while whole paths are lowered, which borrows nothing from later months. */
    private Optional<Attempts.Aftermath> aftermath = Optional.empty();

    /** From the first month up to but not including the last. */
    private record Months(int from, int to) {}

    private Polishing(Attempt start, List<Shelf> shelves, Attempts attempts) {
        this.shelves = shelves;
        this.attempts = attempts;
        best = start;
        tried.add(start.needs());
    }

    static Attempt of(Attempt start, List<Shelf> shelves, Attempts attempts) {
        Polishing polishing = new Polishing(start, shelves, attempts);
        polishing.thin();
        polishing.reshape();
        return polishing.best;
    }

    /** Returns whether an allowance covers so many trials. */
    private boolean begin(long allowance, long trials) {
        monthsLeft = allowance / attempts.statesPerMonth();
        return trials > 0 && monthsLeft >= trials * attempts.horizon();
    }

    /** One spare fewer in every month, or else in the months of the highest level. */
    private void thin() {
        for (boolean gained = begin(TO_THIN, 2L * shelves.size()); gained; ) {
            gained = false;
            for (Shelf shelf : shelves) {
                int[] path = shelf.path(best.needs());
                int highest = Arrays.stream(path).max().orElseThrow();
                gained |= attemptMended(shelf.with(best.needs(), month -> path[month] - 1), List.of())
                        || attemptMended(
                                shelf.with(best.needs(), month -> Math.min(path[month], highest - 1)), List.of());
            }
        }
    }

    private void reshape() {
        long runs = attempts.horizon() * (attempts.horizon() + 1L) / 2;
        if (!begin(TO_RESHAPE, runs * shelves.size() * shelves.size())) {
            return;
        }
        aftermath = attempts.after(best);
        for (boolean gained = aftermath.isPresent(); gained; ) {
            gained = false;
            for (int length = attempts.horizon(); length > 0; length--) {
                for (int from = 0; from + length <= attempts.horizon(); from++) {
                    int to = from + length < attempts.horizon() ? from + length : attempts.months();
                    for (Shelf shelf : shelves) {
                        gained |= vary(shelf, new Months(from, to));
                    }
                }
            }
        }
    }

    /** One spare fewer in some months, one more, or one or two given up for one elsewhere. */
    private boolean vary(Shelf shelf, Months months) {
        List<Shelf> others =
                shelves.stream().filter(other -> !other.equals(shelf)).toList();
        Needs fewer = stepped(best.needs(), shelf, months, -1);
        if (attemptMended(fewer, others) || attempt(stepped(best.needs(), shelf, months, 1))) {
            return true;
        }
        return Stream.of(fewer, stepped(fewer, shelf, months, -1))
                .filter(needs -> !needs.equals(best.needs()))
                .anyMatch(needs -> others.stream().anyMatch(other -> attempt(stepped(needs, other, months, 1))));
    }

    private static Needs stepped(Needs needs, Shelf shelf, Months months, int step) {
        int[] path = shelf.path(needs);
        return shelf.with(needs, month -> path[month] + (month >= months.from && month < months.to ? step : 0));
    }

    /** If targets are then missed, those bases get a spare in those months, or else one of the {@code helpers} does. */
    private boolean attemptMended(Needs needs, List<Shelf> helpers) {
        Optional<Attempt> first = follow(needs, helpers.isEmpty() ? tried : helped);
        if (first.isEmpty() || take(first.get())) {
            return first.isPresent();
        }
        Attempt missing = first.get();
        List<Tally.Miss> misses = missing.misses();
        if (attempt(Shelf.mendingBases(shelves, missing, misses))) {
            return true;
        }
        // A spare upstream may be enough in the first of those months or the one before, since its release is felt only
        // later.
        int earliest = misses.stream().mapToInt(Tally.Miss::month).min().orElse(-1);
        return helpers.stream()
                .anyMatch(helper -> attempt(helper.mending(needs, missing, misses))
                        || attemptInOneMonth(helper, missing, earliest)
                        || attemptInOneMonth(helper, missing, earliest - 1));
    }

    /** One spare more in a month, which may also free one elsewhere then. */
    private boolean attemptInOneMonth(Shelf helper, Attempt missing, int month) {
        if (month < 0) {
            return false;
        }
        Needs raised = helper.raised(missing.needs(), missing, IntStream.of(month));
        return attempt(raised)
                || shelves.stream()
                        .filter(other -> !other.equals(helper))
                        .anyMatch(other -> attempt(stepped(raised, other, new Months(month, month + 1), -1)));
    }

    private boolean attempt(Needs needs) {
        return follow(needs, tried).filter(this::take).isPresent();
    }

    /** Empty if the levels are {@code known}, cannot pay, or leave more orders waiting than the model follows. */
    private Optional<Attempt> follow(Needs needs, Set<Needs> known) {
        if (monthsLeft <= 0 || (best.shortfall() == 0 && holding(needs) >= best.cost()) || !known.add(needs)) {
            return Optional.empty();
        }
        monthsLeft -= attempts.horizon();
        try {
            return Optional.of(attempts.of(needs));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }

    /** Returns whether the attempt is the best so far. */
    private boolean take(Attempt attempt) {
        if (!attempt.beats(best) || borrows(attempt)) {
            return false;
        }
        best = attempt;
        return true;
    }

    private boolean borrows(Attempt attempt) {
        if (aftermath.isEmpty()) {
            return false;
        }
        monthsLeft -= attempts.monthsWithAftermath();
        Attempts.Aftermath before = aftermath.get();
        return attempts.after(attempt)
                .filter(after -> after.shortfall() <= before.shortfall() && after.cost() <= DEARER * before.cost())
                .isEmpty();
    }

    private double holding(Needs needs) {
        return shelves.stream()
                .mapToDouble(shelf -> shelf.holder().terms(shelf.point()).holdingCost()
                        * Arrays.stream(shelf.path(needs), 0, attempts.horizon())
                                .sum())
                .sum();
    }
}
