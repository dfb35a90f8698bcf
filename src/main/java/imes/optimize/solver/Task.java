package imes.optimize.solver;

import imes.model.Bounds;
import imes.model.Item;
import imes.model.Objective;
import imes.model.Part;
import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.SharedShops;
import imes.queueing.StockModels;
import imes.queueing.model.Meter;
import imes.queueing.model.StockModel;
import imes.result.Caution;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.result.ShopLoad;
import imes.result.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One part to be planned. A solver that wraps another varies the stock, the objective and the traffic. The item stays as
 * the planner stated it, and gives the facts.
 *
 * @param stock the channels that are not to be chosen, and levels to start from
 * @param objective prices only those channels that this part's own search chooses
 */
public record Task(Item item, SolverOptions options, Stock stock, Objective objective, Traffic traffic) {
    /** No plan depends on the spares that are owned, so it starts from the lowest levels. */
    public static Task of(Item item, SolverOptions options) {
        Objective stated = item.objective();
        Objective objective = stated.with(point -> {
            boolean chosen =
                    options.sizeChannels() && item.part().point(point).shop().isEmpty();
            return stated.at(point).withChannelCost(chosen ? item.channelCost(point) : OptionalDouble.empty());
        });
        Task task = new Task(item, options, item.owned(), stated.pricesChannels() ? objective : stated, Traffic.NONE);
        return task.with(task.lowest());
    }

    public Part part() {
        return item.part();
    }

    public Method method() {
        return options.method();
    }

    public Task with(Stock other) {
        return new Task(item, options, other, objective, traffic);
    }

    public Task with(Objective other) {
        return new Task(item, options, stock, other, traffic);
    }

    public Task with(Traffic other) {
        return new Task(item, options, stock, objective, other);
    }

    public Traffic.Member asMember() {
        return new Traffic.Member(part(), stock, traffic);
    }

    /** A plan puts no spares where they cannot be used, unless the planner has fixed them there. */
    public Bounds levels(int point) {
        Bounds stated = objective.at(point).levels();
        return part().point(point).holdsStock() ? stated : Bounds.fixed(stated.min());
    }

    /** The stock with every level at its lower bound. */
    public Stock lowest() {
        return stock.withLevels(objective.terms().stream()
                .mapToInt(terms -> terms.levels().min())
                .toArray());
    }

    public boolean mayStockDepot() {
        return part().depot().holdsStock() && levels(part().root()).max() > 0;
    }

    /** Whether some stock that a plan may have is measured only approximately. */
    public boolean mayBeApproximate() {
        Stock atDepot = stock.withLevel(part().root(), mayStockDepot() ? 1 : 0);
        return part().isNetworked()
                || !StockModels.of(method(), part(), traffic, new Meter())
                        .approximations(atDepot)
                        .isEmpty();
    }

    public boolean isWhollyFixed() {
        return IntStream.range(0, part().size()).allMatch(point -> levels(point).isFixed());
    }

    public boolean choosesChannels(int point) {
        return objective.at(point).channelCost().isPresent();
    }

    /** With ample channels at every shop whose channels are to be chosen. */
    public Task withChosenShopsAmple() {
        Stock ample = stock;
        for (int point = 0; point < part().size(); point++) {
            if (choosesChannels(point)) {
                ample = ample.withChannels(point, OptionalInt.empty());
            }
        }
        return with(ample);
    }

    /** The shops' loads, the depot's first. */
    public List<ShopLoad> loads() {
        return Arrays.stream(part().depotFirst())
                .mapToObj(point -> new ShopLoad(part().point(point).site(), part().load(point, stock)))
                .toList();
    }

    public ShopLoad busiestShop() {
        return Collections.max(loads(), Comparator.comparingDouble(ShopLoad::load));
    }

    /** A model that is accurate around the task's stock. */
    public StockModel model() {
        return model(new Meter());
    }

    public StockModel model(Meter meter) {
        return StockModels.of(method(), part(), traffic, meter).accurateAt(stock);
    }

    public Plan plan(StockModel model, Stock chosen) {
        return plan(model, chosen, model.measure(chosen));
    }

    public Plan plan(StockModel model, Stock chosen, List<ServiceLevel> service) {
        return new Plan(
                item,
                chosen,
                traffic,
                service,
                model.approximations(chosen),
                options.sizes(item),
                model.supply(chosen));
    }

    public ItemResult result(Status status, Plan plan) {
        return ItemResult.of(item, method(), status, plan);
    }

    public ItemResult withoutPlan(Status status, List<? extends Caution> reasons) {
        return ItemResult.without(item, method(), status, reasons);
    }

    /** The tasks, each with the traffic that all their stocks make. They must hold every user of their shops, and whole families. */
    public static List<Task> inTraffic(List<Task> tasks) {
        return inTraffic(tasks, WorkLimit.forParts(tasks.size()));
    }

    /** The same, charged to a limit. */
    public static List<Task> inTraffic(List<Task> tasks, WorkLimit limit) {
        List<Part> parts = tasks.stream().map(Task::part).toList();
        List<Stock> stocks = tasks.stream().map(Task::stock).toList();
        List<Traffic> traffic = Traffic.inFamilies(parts, stocks, SharedShops.traffic(parts, stocks, limit::spend));
        return IntStream.range(0, tasks.size())
                .mapToObj(i -> tasks.get(i).with(traffic.get(i)))
                .toList();
    }
}
