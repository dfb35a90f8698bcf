package imes.optimize.budget;

import imes.model.Bounds;
import imes.model.Item;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.solver.Task;
import java.util.Locale;
import java.util.Optional;

/** How money is spent on spares. It is one more objective for the same parts: it charges their prices, and has no targets. */
public record Budget(Start start, Ranking ranking) {
    public static final Budget AFRESH = new Budget(Start.NOTHING, Ranking.AVAILABILITY);

    /** What becomes of the spares that are owned. */
    public enum Start {
        /** They play no part, and the whole sum is placed afresh. */
        NOTHING,
        /** They stay where they are, unless they cannot be used there or a fixed level says otherwise. */
        OWNED_IN_PLACE,
        /** They may move to any site, for nothing. */
        OWNED_MOVABLE;

        public static Start of(boolean fromOwned, boolean allowsMoves) {
            if (!fromOwned) {
                return NOTHING;
            }
            return allowsMoves ? OWNED_MOVABLE : OWNED_IN_PLACE;
        }
    }

    /** What the money should remove. */
    public enum Ranking {
        /** The backorders of the parts that ground a system. */
        AVAILABILITY,
        /** The cost of all backorders. */
        SHORTAGE_COST;

        /** The name in flags. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public boolean fromOwned() {
        return start != Start.NOTHING;
    }

    public boolean ranksByCost() {
        return ranking == Ranking.SHORTAGE_COST;
    }

    /** The spares of an item that take no money. */
    public int freeSpares(Item item) {
        return fromOwned() ? item.owned().total() : 0;
    }

    /** The task with this budget's objective, at its lowest stock. A backorder's cost there is its weight in the ranking. */
    public Task applyTo(Task task) {
        Item item = task.item();
        double price = item.part().unitPrice().orElseThrow();
        Task priced =
                task.with(task.objective().withClassTarget(Optional.empty()).with(point -> {
                    Bounds levels = task.levels(point);
                    if (start == Start.OWNED_IN_PLACE && !levels.isFixed()) {
                        levels = new Bounds(item.owned().level(point), levels.max());
                    }
                    return Terms.NONE.withCosts(price, weight(item, point), 0).withLevels(levels);
                }));
        return priced.with(priced.lowest());
    }

    /** A part that a budget is not about keeps its task's stock, and neither takes money nor counts. */
    public static Task leavingOut(Task task) {
        return task.with(task.objective()
                .withClassTarget(Optional.empty())
                .with(point -> Terms.NONE.withLevels(Bounds.fixed(task.stock().level(point)))));
    }

    /** Spares that take no money, and that a stock has no use for, stay where they are if they can be used there. */
    static Stock withUnusedInPlace(Task task, Stock used, int freeSpares) {
        Stock stock = used;
        for (int point = 0; point < task.part().size() && stock.total() < freeSpares; point++) {
            int unmoved = Math.min(task.item().owned().level(point), stock.level(point) + freeSpares - stock.total());
            if (unmoved > stock.level(point) && task.levels(point).allows(unmoved)) {
                stock = stock.withLevel(point, unmoved);
            }
        }
        return stock;
    }

    private double weight(Item item, int point) {
        if (ranksByCost()) {
            return item.objective().at(point).shortageCost();
        }
        return item.part().groundsSystem() ? 1 : 0;
    }
}
