package imes.optimize.budget;

import imes.model.Stock;
import imes.optimize.network.FamilyStocks;
import imes.optimize.network.FamilyStocks.Measured;
import imes.optimize.network.FamilyStocks.Step;
import imes.optimize.solver.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Adds a family's spares where they are the best value, or takes them away where they are the worst.
 *
 * @param free for each member, the spares that take no money
 */
record Spending(List<Task> tasks, List<Integer> free) {
    /** Spares are taken together only if each is at least this share as good a value as the best. */
    private static final double ALIKE = 0.7;

    double price(int member) {
        return tasks.get(member).objective().at(0).holdingCost();
    }

    double spend(List<Stock> stocks) {
        double spend = 0;
        for (int member = 0; member < tasks.size(); member++) {
            spend += Math.max(0, stocks.get(member).total() - free.get(member)) * price(member);
        }
        return spend;
    }

    /** Places the spares that take no money, until one removes no more than {@code slight}. The rest stay where they are. */
    Measured withFreeSpares(FamilyStocks family, Measured start, double slight) {
        Measured placed = start;
        while (placed.loss() > slight) {
            List<Stock> stocks = placed.stocks();
            int[] left = IntStream.range(0, tasks.size())
                    .map(i -> free.get(i) - stocks.get(i).total())
                    .toArray();
            List<Step> steps = new ArrayList<>(family.steps(placed, 1, member -> left[member] > 0));
            steps.removeIf(step -> -step.lossChange() <= slight);
            steps.sort(Comparator.comparingDouble(Step::lossChange));
            int most = family.mustStop()
                    ? steps.size()
                    : 1 + Arrays.stream(left).filter(spares -> spares > 0).sum() / 16;
            List<Step> lot = new ArrayList<>();
            for (Step step : steps) {
                if (lot.size() < most
                        && step.lossChange() <= ALIKE * steps.get(0).lossChange()
                        && left[step.member()]-- > 0) {
                    lot.add(step);
                }
            }
            if (lot.isEmpty()) {
                break;
            }
            placed = family.after(placed, lot);
        }
        List<Stock> used = placed.stocks();
        List<Stock> all = IntStream.range(0, tasks.size())
                .mapToObj(i -> Budget.withUnusedInPlace(tasks.get(i), used.get(i), free.get(i)))
                .toList();
        return all.equals(used) ? placed : family.measure(all);
    }

    /**
     * The stocks on the way from one to another sum of money, which is not passed.
     *
     * @param lots the way is taken in about so many lots of spares, where single ones would be more
     */
    List<Measured> towards(FamilyStocks family, List<Stock> start, double until, int lots) {
        List<Measured> way = new ArrayList<>();
        int direction = until > spend(start) ? 1 : -1;
        double lotMoney = Math.abs(until - spend(start)) / lots;
        for (Measured latest = family.measure(start); way.isEmpty() || !family.mustStop(); way.add(latest)) {
            List<Step> lot = lot(family, latest, direction, Math.abs(until - spend(latest.stocks())), lotMoney);
            if (lot.isEmpty()) {
                break;
            }
            latest = family.after(latest, lot);
        }
        return way;
    }

    private List<Step> lot(FamilyStocks family, Measured from, int direction, double left, double lotMoney) {
        List<Stock> stocks = from.stocks();
        int[] paid = IntStream.range(0, tasks.size())
                .map(i -> stocks.get(i).total() - free.get(i))
                .toArray();
        List<Step> steps = new ArrayList<>(
                family.steps(from, direction, member -> price(member) <= left && paid[member] + direction >= 0));
        steps.removeIf(step -> direction > 0 && step.lossChange() >= 0);
        steps.sort(Comparator.comparingDouble(this::value));
        List<Step> lot = new ArrayList<>();
        double money = 0;
        for (Step step : steps) {
            money += price(step.member());
            paid[step.member()] += direction;
            if (!lot.isEmpty()
                    && (!isAlike(step, steps.get(0)) || money > Math.min(left, lotMoney) || paid[step.member()] < 0)) {
                break;
            }
            lot.add(step);
        }
        return lot.size() == 1 ? List.of(enlarged(family, from, lot.get(0), Math.min(left, lotMoney))) : lot;
    }

    /** Where one point is by far the best, it takes several spares at once. */
    private Step enlarged(FamilyStocks family, Measured from, Step single, double money) {
        int paid = from.stocks().get(single.member()).total() - free.get(single.member());
        Step step = single;
        while (2 * Math.abs(step.spares()) * price(step.member()) <= money && paid + 2 * step.spares() >= 0) {
            Optional<Step> larger =
                    family.resized(from, step, 2 * step.spares()).filter(each -> isAlike(each, single));
            if (larger.isEmpty()) {
                break;
            }
            step = larger.get();
        }
        return step;
    }

    private boolean isAlike(Step step, Step best) {
        return value(step) - value(best) <= (1 - ALIKE) * Math.abs(value(best));
    }

    /** The change in the loss for each unit of money. */
    private double value(Step step) {
        return step.lossChange() / Math.abs(step.spares()) / price(step.member());
    }
}
