package imes.testing;

import imes.model.Item;
import imes.queueing.model.StockModel;
import imes.result.Method;
import imes.result.Plan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Walks every point of a box, for checking searches. */
public final class BruteForce {
    private BruteForce() {}

    public static Stream<int[]> points(int... highest) {
        int count = Arrays.stream(highest).reduce(1, (product, level) -> product * (level + 1));
        return IntStream.range(0, count).mapToObj(number -> {
            int[] point = new int[highest.length];
            int rest = number;
            for (int i = 0; i < point.length; i++) {
                point[i] = rest % (highest[i] + 1);
                rest /= highest[i] + 1;
            }
            return point;
        });
    }

    /** Every plan with up to {@code most} spares at each base. */
    public static Stream<Plan> plans(Item item, int most) {
        int[] highest = new int[Items.bases(item).size()];
        Arrays.fill(highest, most);
        StockModel model = Items.model(Method.EXACT, item);
        return points(highest)
                .map(spares -> Items.plan(
                        Items.withSpares(item, spares),
                        model.measure(item.owned().withLevels(spares)),
                        item.hasChannelCost()));
    }

    public static Optional<Plan> cheapest(Stream<Plan> plans) {
        return plans.filter(plan -> plan.missedTargets() == 0).min(Comparator.comparingDouble(Plan::cost));
    }
}
