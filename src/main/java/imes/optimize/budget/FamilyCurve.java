package imes.optimize.budget;

import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.network.FamilyStocks;
import imes.optimize.network.FamilyStocks.Measured;
import imes.optimize.network.FamilyStocks.Step;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
import imes.result.FleetAvailability;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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

    /** Up to this many stock points, descents are nested, and every stock near the curve is tried. */
    private static final int FEW_POINTS = 12;

    private final List<Task> tasks;
    private final int[] free;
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
        free = tasks.stream().mapToInt(task -> budget.freeSpares(task.item())).toArray();
        worth = tasks.stream()
                .flatMap(task ->
                        task.objective().terms().stream().limit(task.part().root()))
                .mapToDouble(Terms::shortageCost)
                .max()
                .orElse(0);
        small = !rough && tasks.stream().mapToInt(task -> task.part().size()).sum() <= FEW_POINTS;
        FamilyStocks family =
                new FamilyStocks(tasks.stream().map(this::relative).toList(), limit);
        List<Point> found = new ArrayList<>();
        List<List<Stock>> corners = corners(family, enough, rough ? GROWTH * GROWTH : GROWTH, found);
        if (budget.fromOwned()) {
            Measured today = withFreeSpares(family, family.measure(owned()), enough);
            corners.add(0, today.stocks());
            found.add(point(today));
        }
        if (small) {
            family.front(corners, this::spend).forEach(each -> found.add(point(each)));
        }
        for (int i = 1; i < corners.size() && !rough && !small; i++) {
            fill(family, corners.get(i - 1), spend(corners.get(i)), 1, found);
            fill(family, corners.get(i), spend(corners.get(i - 1)), -1, found);
        }
        List<Stock> kept = found.get(0).stocks;
        found.sort(Comparator.comparingDouble(Point::spend).thenComparingDouble(Point::loss));
        for (Point point : found) {
            boolean releases = IntStream.range(0, free.length)
                    .anyMatch(i -> point.stocks.get(i).total()
                            < Math.min(free[i], kept.get(i).total()));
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
        Measured corner = withFreeSpares(family, bought, enough);
        found.add(point(corner));
        List<List<Stock>> corners = new ArrayList<>(List.of(corner.stocks()));
        // A spare removes at most one backorder, so nothing is bought at a lower worth.
        double price = IntStream.range(0, tasks.size())
                .mapToDouble(this::price)
                .filter(each -> each > 0)
                .min()
                .orElse(1);
        double dearest =
                IntStream.range(0, tasks.size()).mapToDouble(this::price).max().orElseThrow();
        for (int step = 0, idle = 0;
                step < MOST_CORNERS && idle < STALLED && worth > 0 && corner.loss() > enough;
                step++) {
            price *= growth;
            Measured next = family.cheapestAt(price, bought, small && !family.mustStop() ? 1 : 0);
            idle = price < dearest || next.loss() < bought.loss() * (1 - 1e-4) ? 0 : idle + 1;
            if (!next.equals(bought)) {
                bought = next;
                corner = withFreeSpares(family, bought, enough);
                found.add(point(corner));
                corners.add(corner.stocks());
            }
        }
        return corners;
    }

    /** Places the spares that take no money, each where it removes the most. */
    private Measured withFreeSpares(FamilyStocks family, Measured start, double enough) {
        Measured placed = start;
        while (placed.loss() > enough / 100) {
            List<Stock> stocks = placed.stocks();
            Optional<Step> best = family
                    .steps(placed, 1, member -> stocks.get(member).total() < free[member])
                    .stream()
                    .min(Comparator.comparingDouble(Step::lossChange))
                    .filter(step -> -step.lossChange() > enough / 1000);
            if (best.isEmpty()) {
                break;
            }
            placed = family.after(placed, best.get());
        }
        List<Stock> used = placed.stocks();
        List<Stock> all = IntStream.range(0, free.length)
                .mapToObj(i -> Budget.withUnusedInPlace(tasks.get(i), used.get(i), free[i]))
                .toList();
        return all.equals(used) ? placed : family.measure(all);
    }

    /** From a corner towards a neighbour's spend, by the single spares that are the best value, or the worst. */
    private void fill(FamilyStocks family, List<Stock> corner, double until, int direction, List<Point> found) {
        if (direction * (until - spend(corner)) <= 0 || family.mustStop()) {
            return;
        }
        Measured latest = family.measure(corner);
        while (!family.mustStop()) {
            List<Stock> stocks = latest.stocks();
            double left = direction * (until - spend(stocks));
            Optional<Step> best = family
                    .steps(
                            latest,
                            direction,
                            member -> price(member) < left && stocks.get(member).total() + direction >= free[member])
                    .stream()
                    .min(Comparator.comparingDouble(step -> step.lossChange() / price(step.member())))
                    .filter(step -> direction < 0 || step.lossChange() < 0);
            if (best.isEmpty()) {
                return;
            }
            latest = family.after(latest, best.get());
            found.add(point(latest));
        }
    }

    private double price(int member) {
        return tasks.get(member).objective().at(0).holdingCost();
    }

    private double spend(List<Stock> stocks) {
        double spend = 0;
        for (int member = 0; member < free.length; member++) {
            spend += Math.max(0, stocks.get(member).total() - free[member]) * price(member);
        }
        return spend;
    }

    private Point point(Measured measured) {
        List<List<ServiceLevel>> service = measured.service();
        float[][] logAvailability = new float[free.length][];
        double backorders = 0;
        for (int member = 0; member < free.length; member++) {
            logAvailability[member] = new float[service.get(member).size()];
            for (int base = 0; base < logAvailability[member].length; base++) {
                ServiceLevel own = service.get(member).get(base);
                logAvailability[member][base] = (float)
                        FleetAvailability.logAvailability(tasks.get(member).part(), own);
                backorders += price(member) > 0 ? own.expectedBackorders() : 0;
            }
        }
        return new Point(measured.stocks(), spend(measured.stocks()), measured.loss(), backorders, logAvailability);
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
