package imes.optimize.budget;

import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.network.FamilyStocks;
import imes.optimize.network.FamilyStocks.Measured;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.FleetAvailability;
import imes.result.RefusedException;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The curve of a family with hubs or sub-parts. Its corners are the cheapest stocks as a backorder is given ever more worth, which finds
 * the leaps between stock upstream and at the bases. Single spares are then added and taken away between the corners.
 */
public final class FamilyCurve implements SpendCurve {
    /** From one corner to the next, the worth of a backorder grows by this factor; by its square on a rough curve. */
    private static final double GROWTH = 1.45;

    private static final int MOST_CORNERS = 200;

    /** An overloaded shop keeps some backorders for good, so the curve also ends after so many corners that remove almost none. */
    private static final int STALLED = 12;

    /** Up to this many stock points and spares, descents are nested, and every stock near the curve is tried. */
    private static final int FEW_POINTS = 12;

    private static final int FEW_SPARES = 80;

    /** The way between two corners is taken in about so many lots, and money that is left over is spent in so many. */
    private static final int LOTS = 12;

    private static final int LAST_LOTS = 16;

    private final List<Task> tasks;
    private final Spending spending;
    private final double worth;
    private final boolean small;
    private final List<Point> points = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Point(List<Stock> stocks, double spend, double loss, double backorders, float[][] logAvailability) {}

    /**
     * Traces it until only {@code enough} backorders are left.
     *
     * @param priced the members with the budget's objective
     * @param rough whether the corners alone will do, as they do among many other parts
     */
    public FamilyCurve(List<Task> priced, Budget budget, double enough, boolean rough, WorkLimit limit) {
        tasks = priced;
        spending = new Spending(
                tasks,
                tasks.stream().map(task -> budget.freeSpares(task.item())).toList());
        worth = tasks.stream()
                .flatMap(task ->
                        task.objective().terms().stream().limit(task.part().root()))
                .mapToDouble(Terms::shortageCost)
                .max()
                .orElse(0);
        small = !rough && tasks.stream().mapToInt(task -> task.part().size()).sum() <= FEW_POINTS;
        FamilyStocks family =
                new FamilyStocks(tasks.stream().map(this::relative).toList(), limit.share(rough ? 1 : 2));
        List<Point> found = new ArrayList<>();
        List<List<Stock>> corners = corners(family, enough, rough ? GROWTH * GROWTH : GROWTH, found);
        family.within(limit);
        if (budget.fromOwned()) {
            Measured today = spending.withFreeSpares(family, family.measure(owned()), enough / 1000);
            corners.add(0, today.stocks());
            found.add(point(today));
        }
        if (small
                && corners.get(corners.size() - 1).stream()
                                .mapToInt(Stock::total)
                                .sum()
                        <= FEW_SPARES) {
            family.front(corners, spending::spend).forEach(each -> found.add(point(each)));
        } else if (!rough) {
            fill(family, corners, limit, found);
        }
        List<Stock> kept = found.get(0).stocks;
        found.sort(Comparator.comparingDouble(Point::spend).thenComparingDouble(Point::loss));
        for (Point point : found) {
            boolean releases = IntStream.range(0, tasks.size())
                    .anyMatch(i -> point.stocks.get(i).total()
                            < Math.min(spending.free().get(i), kept.get(i).total()));
            if (!releases && (points.isEmpty() || point.loss < points.get(points.size() - 1).loss)) {
                points.add(point);
            }
        }
    }

    /** Today's stock, as far as the bounds allow. */
    private List<Stock> owned() {
        List<Stock> stocks = new ArrayList<>();
        for (Task task : tasks) {
            int[] levels = new int[task.part().size()];
            Arrays.setAll(
                    levels,
                    point -> task.levels(point).capped(task.item().owned().level(point)));
            stocks.add(task.stock().withLevels(levels));
        }
        return stocks;
    }

    /** With weights of at most 1. Where none counts, all count alike, so that free spares still go where they help. */
    private Task relative(Task task) {
        return task.with(task.objective()
                .map(terms -> terms.withCosts(terms.holdingCost(), worth == 0 ? 1 : terms.shortageCost() / worth, 0)));
    }

    private List<List<Stock>> corners(FamilyStocks family, double enough, double growth, List<Point> found) {
        Measured bought = family.measure(tasks.stream().map(Task::stock).toList());
        Measured corner = spending.withFreeSpares(family, bought, enough / 1000);
        found.add(point(corner));
        List<List<Stock>> corners = new ArrayList<>(List.of(corner.stocks()));
        // A spare removes at most one backorder, so nothing is bought at a lower worth.
        double price = IntStream.range(0, tasks.size())
                .mapToDouble(spending::price)
                .filter(each -> each > 0)
                .min()
                .orElse(1);
        double dearest = IntStream.range(0, tasks.size())
                .mapToDouble(spending::price)
                .max()
                .orElseThrow();
        for (int step = 0, idle = 0;
                step < MOST_CORNERS && idle < STALLED && worth > 0 && corner.loss() > enough;
                step++) {
            price *= growth;
            Measured next;
            try {
                next = family.cheapestAt(price, bought, small ? 1 : 0);
            } catch (RefusedException e) {
                // So many spares would only lengthen a queue past what the model follows, so the curve ends here.
                break;
            }
            idle = price < dearest || next.loss() < bought.loss() * (1 - 1e-3) ? 0 : idle + 1;
            if (!next.equals(bought)) {
                bought = next;
                corner = spending.withFreeSpares(family, bought, enough / 1000);
                found.add(point(corner));
                corners.add(corner.stocks());
            }
        }
        return corners;
    }

    private void fill(FamilyStocks family, List<List<Stock>> corners, WorkLimit limit, List<Point> found) {
        for (int i = 1; i < corners.size(); i++) {
            List<Stock> lower = corners.get(i - 1);
            List<Stock> upper = corners.get(i);
            if (spending.spend(upper) > spending.spend(lower)) {
                family.within(limit.share(2 * (corners.size() - i)));
                spending.towards(family, lower, spending.spend(upper), LOTS).forEach(each -> found.add(point(each)));
                family.within(limit.share(2 * (corners.size() - i) - 1));
                spending.towards(family, upper, spending.spend(lower), LOTS).forEach(each -> found.add(point(each)));
            }
        }
    }

    private Point point(Measured measured) {
        List<List<ServiceLevel>> service = measured.service();
        float[][] logAvailability = new float[tasks.size()][];
        double backorders = 0;
        for (int member = 0; member < tasks.size(); member++) {
            logAvailability[member] = new float[service.get(member).size()];
            for (int base = 0; base < logAvailability[member].length; base++) {
                ServiceLevel own = service.get(member).get(base);
                logAvailability[member][base] = (float)
                        FleetAvailability.logAvailability(tasks.get(member).part(), own);
                backorders += spending.price(member) > 0 ? own.expectedBackorders() : 0;
            }
        }
        return new Point(
                measured.stocks(), spending.spend(measured.stocks()), measured.loss(), backorders, logAvailability);
    }

    @Override
    public List<Task> tasks() {
        return tasks;
    }

    @Override
    public int size() {
        return points.size();
    }

    @Override
    public List<Stock> stocks(int index) {
        return points.get(index).stocks;
    }

    @Override
    public boolean hasGaps() {
        return worth > 0;
    }

    @Override
    public List<Stock> stocks(int index, double more) {
        FamilyStocks family =
                new FamilyStocks(tasks.stream().map(this::relative).toList(), WorkLimit.of(WorkLimit.ONE_PROOF));
        return spending.towards(family, stocks(index), spend(index) + more, LAST_LOTS).stream()
                .filter(each -> each.loss() < points.get(index).loss)
                .min(Comparator.comparingDouble(Measured::loss))
                .map(Measured::stocks)
                .orElse(stocks(index));
    }

    @Override
    public double spend(int index) {
        return points.get(index).spend;
    }

    @Override
    public double loss(int index) {
        return worth * points.get(index).loss;
    }

    @Override
    public double backorders(int index) {
        return points.get(index).backorders;
    }

    @Override
    public double weighedBackorders(int index) {
        return worth == 0 ? 0 : points.get(index).loss;
    }

    @Override
    public double logAvailability(int index, int member, int base) {
        return points.get(index).logAvailability[member][base];
    }
}
