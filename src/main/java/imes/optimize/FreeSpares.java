package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Pool;
import imes.result.Plan;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A spare that costs nothing to hold always saves a little more, so no level is the cheapest. This sets a stop. */
public final class FreeSpares {
    /** A free spare is added only while it removes this many expected backorders. */
    private static final double LEAST_GAIN = 1e-6;

    private FreeSpares() {}

    public static boolean at(Base base) {
        return base.holdingCost() == 0
                && (base.shortageCost() > 0 || base.loanCost() > 0)
                && base.failureRate() > 0
                && base.fixedSpares().isEmpty();
    }

    static boolean in(Item item) {
        return item.bases().stream().anyMatch(FreeSpares::at);
    }

    /** The item with a token price on its free spares. */
    static Item priced(Item item) {
        return change(
                item,
                base -> base.withCosts(
                        LEAST_GAIN * (base.shortageCost() + base.loanCost() * base.demand()), base.shortageCost()));
    }

    /** The item with no shortage cost where spares are free. Its optimum is a lower bound. */
    static Item relaxed(Item item) {
        return change(item, base -> base.withCosts(0, 0));
    }

    /** The item with a price of one on every spare. */
    static Item counted(Item item) {
        return item.withBases(item.bases().stream()
                        .map(base -> base.withCosts(1, 0)
                                .withSharing(
                                        base.shop(),
                                        base.pool().map(pool -> new Pool(pool.name(), pool.bases(), pool.time(), 0))))
                        .toList())
                .withDepot(
                        item.depot().holdingCost().isPresent()
                                ? item.depot().withHoldingCost(OptionalDouble.of(1))
                                : item.depot());
    }

    /** A plan for a stand-in, such as {@link #priced} or {@link #counted}, with the item's true costs and targets. */
    static Plan unpriced(Plan plan, Item item) {
        List<Base> stocked = plan.stocked().bases();
        List<Base> bases = IntStream.range(0, plan.size())
                .mapToObj(i -> item.bases()
                        .get(i)
                        .with(stocked.get(i).spares(), stocked.get(i).channels()))
                .toList();
        return new Plan(
                plan.stocked()
                        .withBases(bases)
                        .withDepot(plan.stocked()
                                .depot()
                                .withHoldingCost(item.depot().holdingCost())),
                plan.service(),
                plan.paysForChannels());
    }

    private static Item change(Item item, UnaryOperator<Base> change) {
        return item.withBases(item.bases().stream()
                .map(base -> at(base) ? change.apply(base) : base)
                .toList());
    }
}
