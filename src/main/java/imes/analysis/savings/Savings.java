package imes.analysis.savings;

import imes.model.Problem;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.WorkLimit;
import imes.result.Result;
import imes.tables.Inputs;
import imes.work.Allowance;
import imes.work.Cancellation;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * The ways to make a plan cheaper. Each is valued by itself against the same plan, so their savings do not add up.
 *
 * @param ways a cure for parts with no plan, then the firm ones, and then the rest; each group by its saving
 * @param fruitless the kinds that were tried and save nothing
 * @param unfinished the kinds that were given up at the limit of work
 * @param tied the parts that were not chosen, but are planned with those that were, and so count too
 */
public record Savings(
        Result plan, List<Saving> ways, List<Proposal.Kind> fruitless, List<Proposal.Kind> unfinished, int tied) {

    /** The work that all kinds together may take, in limits of one solve. No kind gets more than half of it. */
    public static final double WHEN_ASKED = 20;

    public static final double IN_A_REPORT = 2;

    /** In the order in which they are tried: those that usually save most for the least work come first. */
    private static final List<Way> WAYS = List.of(
            new EnoughChannels(),
            new DepotStock(),
            new OneClassTarget(),
            new FasterTurnaround(),
            new NewPool(),
            new OneMoreChannel());

    /** These change a few parts, so where each part is planned by itself they take a moment, however long the list. */
    private static final Set<Proposal.Kind> OF_A_FEW_PARTS =
            Set.of(Proposal.Kind.CAPACITY, Proposal.Kind.TURNAROUND, Proposal.Kind.CHANNEL);

    /** From so many parts up, planning them all anew keeps the planner waiting. */
    private static final int MANY_PARTS = 100;

    private static final Comparator<Saving> BEST_FIRST = Comparator.comparing(Saving::isCure)
            .thenComparing(Saving::isFirm)
            .thenComparingDouble(Saving::saving)
            .reversed();

    public Savings {
        ways = ways.stream().sorted(BEST_FIRST).toList();
        fruitless = List.copyOf(fruitless);
        unfinished = List.copyOf(unfinished);
    }

    /** The ways without a cure. */
    public List<Saving> cheaper() {
        return ways.stream().filter(way -> !way.isCure()).toList();
    }

    public static Savings of(Inputs inputs, Result plan, SolverOptions options, Progress progress) {
        return of(inputs, plan, options, WHEN_ASKED, progress, soFar -> {});
    }

    /**
     * {@code listener} gets all that is known so far each time that a way is found, on the calling thread. Interrupting that thread
     * cancels the search.
     */
    public static Savings of(
            Inputs inputs,
            Result plan,
            SolverOptions options,
            double solves,
            Progress progress,
            Consumer<Savings> listener) {
        Baseline baseline = new Baseline(inputs, plan, options, progress.unseen());
        long mostWork = (long) (solves * WorkLimit.oneSolve(plan.scenario().all()));
        AtomicLong spent = new AtomicLong();
        List<Saving> found = new ArrayList<>();
        List<Proposal.Kind> fruitless = new ArrayList<>();
        List<Proposal.Kind> unfinished = new ArrayList<>();
        List<Way> ways = inOrder(plan);
        for (int i = 0; i < ways.size(); i++) {
            Cancellation.check();
            Way way = ways.get(i);
            List<Saving> tried = new ArrayList<>();
            boolean finished = new Allowance(Math.max(0, Math.min(mostWork / 2, mostWork - spent.get())))
                    .attempt(progress.part(i, ways.size()), part -> {
                        Progress counted = Progress.of(part::at, work -> {
                            spent.addAndGet(work);
                            part.spent(work);
                        });
                        way.propose(baseline, counted.unseen())
                                .forEachOrdered(proposal -> tried.add(baseline.value(proposal, counted)));
                        return true;
                    })
                    .isPresent();
            Optional<Saving> best = tried.stream().filter(Saving::saves).min(BEST_FIRST);
            if (best.isPresent()) {
                found.add(best.get());
                listener.accept(new Savings(
                        baseline.plan(),
                        found,
                        fruitless,
                        unfinished,
                        plan.others().size()));
            } else if (!finished) {
                unfinished.add(way.kind());
            } else if (!tried.isEmpty() && way.kind() != Proposal.Kind.CAPACITY) {
                fruitless.add(way.kind());
            }
        }
        return new Savings(
                baseline.plan(), found, fruitless, unfinished, plan.others().size());
    }

    private static List<Way> inOrder(Result plan) {
        if (plan.plans().isEmpty()) {
            return WAYS.stream()
                    .filter(way -> way.kind() == Proposal.Kind.CAPACITY)
                    .toList();
        }
        if (plan.items().stream().anyMatch(each -> each.part().isNetworked())) {
            // Faster repairs take one search of a few families, and a class's target a search of all at each price.
            return WAYS.stream()
                    .sorted(Comparator.comparing(
                            way -> way.kind() != Proposal.Kind.CAPACITY && way.kind() != Proposal.Kind.TURNAROUND))
                    .toList();
        }
        if (plan.items().size() < MANY_PARTS || plan.items().stream().anyMatch(each -> Problem.isTied(each.item()))) {
            return WAYS;
        }
        return WAYS.stream()
                .sorted(Comparator.comparing(way -> !OF_A_FEW_PARTS.contains(way.kind())))
                .toList();
    }

    /** What one target for each class would do, whether or not it saves. It is empty where the two plans do not compare. */
    public static Optional<Saving> ofClassTargets(
            Inputs inputs, Result plan, SolverOptions options, Progress progress) {
        Baseline baseline = new Baseline(inputs, plan, options, progress.unseen());
        return new OneClassTarget()
                .propose(baseline, progress)
                .findFirst()
                .map(proposal -> baseline.value(proposal, progress))
                .filter(saving -> saving.comparison().incomparable().isEmpty());
    }
}
