package imes.optimize.solver;

import imes.model.Item;
import imes.model.Problem;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work that all the searches for one problem may do together, in multiplications. It never counts time, so results
 * do not depend on the machine. At the limit a search returns the best plan that it has.
 *
 * <p>Searches that run side by side each get a {@link #share} beforehand, so that none sees another's progress.
 */
public final class WorkLimit {
    /** A few seconds, which is also the most that one part's search gets at a time. */
    public static final long ONE_PROOF = 3_000_000_000L;

    private static final long FOR_EACH_PART = 250_000_000L;

    private static final long FOR_EACH_NETWORKED_PART = 5_000_000L;
    private static final long FOR_ANY_NETWORK = ONE_PROOF / 3;
    private static final double WITHOUT_PROOF = 0.4;
    private static final int HARD_PARTS = 4;

    private final long allowed;
    private final double toBeat;
    private final @Nullable WorkLimit whole;
    private final Progress progress;
    private final AtomicLong spent = new AtomicLong();
    private volatile boolean stopped;

    private WorkLimit(long allowed, double toBeat, @Nullable WorkLimit whole, Progress progress) {
        this.progress = progress;
        this.toBeat = toBeat;
        this.allowed = allowed;
        this.whole = whole;
    }

    public static WorkLimit of(long multiplications) {
        return new WorkLimit(multiplications, Double.POSITIVE_INFINITY, null, Progress.NONE);
    }

    /** A fresh limit of the same size, which tells a progress of all the work that it sees. */
    public WorkLimit reportingTo(Progress listener) {
        return new WorkLimit(allowed, toBeat, whole, listener);
    }

    /** Shared shops and lending allow no proof, and the last steps of a search gain less than their models' error. */
    public static WorkLimit of(Problem problem) {
        WorkLimit whole = forParts(problem.items().size());
        boolean approximate = problem.usesShops()
                || problem.items().stream().anyMatch(item -> item.part().lends());
        return approximate ? of((long) (WITHOUT_PROOF * whole.allowed)) : whole;
    }

    /**
     * The unit in which optional analyses are allowed work: about what one solve of these parts may take. A part with hubs or
     * sub-parts counts for less, since its search seeks no proof and ends far below its limit.
     */
    public static long oneSolve(List<Item> items) {
        List<Item> plain =
                items.stream().filter(item -> !item.part().isNetworked()).toList();
        int networked = items.size() - plain.size();
        long ofPlain = plain.isEmpty() ? 0 : of(new Problem(plain)).allowed;
        return networked == 0 ? ofPlain : Math.max(FOR_ANY_NETWORK, ofPlain + networked * FOR_EACH_NETWORKED_PART);
    }

    /** For so many parts. */
    public static WorkLimit forParts(int parts) {
        return of(Math.max(ONE_PROOF, parts * FOR_EACH_PART));
    }

    /** One in {@code parts} of what is left. What it spends counts here too. */
    public WorkLimit share(int parts) {
        return new WorkLimit(
                Math.min(ONE_PROOF, Math.max(0, allowed - spent()) / parts), Double.POSITIVE_INFINITY, this, progress);
    }

    /**
     * Tries for a plan that costs less than one in hand, with the work that is left. The trial may end with a dearer plan that
     * misses its targets. It is dropped, and the answer is empty, as soon as the work runs out.
     */
    public <T> Optional<T> trial(double cost, Function<WorkLimit, T> search) {
        try {
            return Optional.of(search.apply(new WorkLimit(Math.max(0, allowed - spent()), cost, this, progress)));
        } catch (TrialDropped e) {
            mustStop();
            return Optional.empty();
        }
    }

    private static final class TrialDropped extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Drops a trial whose plan will cost this much or more, if that is too much. Any other search goes on. */
    public void dropIfBeatenAt(double cost) {
        if (cost > toBeat) {
            throw new TrialDropped();
        }
    }

    /** Infinite unless this is for a trial. */
    public double toBeat() {
        return toBeat;
    }

    /** A share for each of some parts that are searched side by side. Few parts are hard, so each may take a good deal. */
    public List<WorkLimit> shares(int parts) {
        // A trial that uses up its work is dropped, so a lone part's proof must leave some over.
        int among = Math.max(Double.isFinite(toBeat) ? 2 : 1, Math.min(HARD_PARTS, parts));
        return Stream.generate(() -> share(among)).limit(parts).toList();
    }

    public void spend(long work) {
        progress.spent(work);
        for (WorkLimit limit = this; limit != null; limit = limit.whole) {
            limit.spent.addAndGet(work);
        }
        for (WorkLimit limit = this; limit != null; limit = limit.whole) {
            if (Double.isFinite(limit.toBeat) && limit.spent() >= limit.allowed) {
                throw new TrialDropped();
            }
        }
    }

    public long allowed() {
        return allowed;
    }

    public long spent() {
        return spent.get();
    }

    /** To be asked by a search that has more to try. If the answer is yes, the result will say that a search was cut short. */
    public boolean mustStop() {
        if (spent() < allowed) {
            return false;
        }
        for (WorkLimit limit = this; limit != null; limit = limit.whole) {
            limit.stopped = true;
        }
        return true;
    }

    /** Whether some search had to stop here, or in a share of this. */
    public boolean hasStoppedASearch() {
        return stopped;
    }
}
