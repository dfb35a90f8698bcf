package imes.optimize.reach;

import static java.util.Objects.requireNonNull;

import imes.model.Limits;
import imes.model.Part;
import imes.model.ShopId;
import imes.model.ShopUse;
import imes.model.StockGroup;
import imes.optimize.solver.Task;
import imes.queueing.rates.RateFactor;
import imes.queueing.stages.Saturation;
import imes.result.Caution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the shared shops that cannot keep up with some parts. A shop that one part has to itself is not among them. */
public final class ShopOverloads {
    /** With uncertain rates, the cure covers a load this many standard deviations above the mean. */
    private static final double DEVIATIONS = 3;

    private final Map<ShopId, List<User>> users = new HashMap<>();
    private final Map<ShopId, Caution.SharedOverload> loads = new HashMap<>();
    private final Map<ShopId, Boolean> hopeless = new HashMap<>();
    private final Set<ShopId> doubtful = new HashSet<>();

    private record User(Task task, ShopUse use) {}

    public ShopOverloads(List<Task> tasks) {
        for (Task task : tasks) {
            for (ShopUse use : task.part().shopUses()) {
                users.computeIfAbsent(use.id(), id -> new ArrayList<>()).add(new User(task, use));
            }
        }
        users.values().removeIf(each -> each.size() == 1);
        users.forEach((id, each) -> {
            double work = each.stream().mapToDouble(user -> user.use.work()).sum();
            double deviation = Math.sqrt(each.stream()
                    .mapToDouble(
                            user -> Math.pow(user.use.work() * user.task.part().rateSpread(), 2))
                    .sum());
            int channels =
                    each.get(0).task.stock().channels(each.get(0).use.point()).orElseThrow();
            if (deviation > 0 && isDoubtful(each, work / channels, deviation / work)) {
                doubtful.add(id);
            }
            int cure = Math.max(channels + 1, 1 + (int) Math.min(Limits.CHANNELS, work + DEVIATIONS * deviation));
            loads.put(id, new Caution.SharedOverload(id, each.size(), channels, work / channels, cure));
        });
    }

    /** The part's shops that are offered their whole capacity or more. */
    public List<Caution.SharedOverload> of(Part part) {
        return shared(part).filter(shop -> shop.load() >= 1).toList();
    }

    /** Whether a shop of the part is overloaded or, as rates are uncertain, too likely to be for its parts' targets. */
    public boolean rulesOut(Part part) {
        return shared(part).anyMatch(shop -> shop.load() >= 1 || doubtful.contains(shop.shop()));
    }

    /** An overload is taken to hold back all the shop's fleets alike, which gives each fill rate a ceiling. */
    private static boolean isDoubtful(List<User> users, double load, double spread) {
        IntSummaryStatistics fleets = new IntSummaryStatistics();
        DoubleSummaryStatistics targets = new DoubleSummaryStatistics();
        for (User user : users) {
            Task task = user.task;
            for (StockGroup group : StockGroup.of(task.part())) {
                boolean served =
                        user.use.id().site().isDepot() || group.members().contains(user.use.point());
                if (served
                        && !group.members().stream()
                                .allMatch(base -> task.levels(base).isFixed())) {
                    int fleet = Saturation.boundingFleet(group.merged(task.part()));
                    fleets.accept(fleet);
                    targets.accept(
                            fleet == 0
                                    ? 0
                                    : group.highestTarget(task.objective()).requiredFillRate());
                }
            }
        }
        int fleet = Math.max(1, (int) fleets.getAverage());
        return new RateFactor(spread).mean(factor -> Saturation.fillCeiling(fleet, factor * load))
                < targets.getAverage();
    }

    public Optional<Caution.SharedOverload> busiest(Part part) {
        return shared(part).max(Comparator.comparingDouble(Caution.SharedOverload::load));
    }

    /** Whether the targets of its parts need more repairs than the shop can do. */
    public boolean defeatsTargets(Caution.SharedOverload shop) {
        return hopeless.computeIfAbsent(
                shop.shop(),
                id -> requireNonNull(users.get(id)).stream()
                                .filter(user -> !user.task.part().isUncertain()
                                        && user.task.objective().fixedLevels() == 0)
                                .mapToDouble(user -> Reachability.leastWork(user.task, user.use.point()))
                                .sum()
                        >= shop.channels());
    }

    private Stream<Caution.SharedOverload> shared(Part part) {
        return part.shopUses().stream().flatMap(use -> Stream.ofNullable(loads.get(use.id())));
    }
}
