package imes.queueing;

import imes.model.Part;
import imes.model.ShopId;
import imes.model.ShopTraffic;
import imes.model.ShopUse;
import imes.model.Stock;
import imes.model.Ties;
import imes.model.Traffic;
import imes.model.WorkCurve;
import imes.queueing.model.Meter;
import imes.queueing.shops.ShopResponse;
import imes.queueing.shops.WaitDistribution;
import imes.work.Cancellation;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds the traffic that each part meets in its shared shops, from the stocks of all of them. */
public final class SharedShops {
    /** The flows are corrected until no shop's wait moves by this share of its turnaround. */
    private static final double SETTLED = 0.005;

    private static final int MOST_CORRECTIONS = 12;

    /** The work is tabulated until the logarithm of the wait's density is this far below its peak. */
    private static final double DEPTH = 25;

    /** With uncertain rates, it is tabulated for a load this many standard deviations above the mean. */
    private static final double DEVIATIONS = 6;

    private SharedShops() {}

    /** The traffic that each part meets, with a stock for each. They must hold every user of their shops. {@code spend} is told the work done. */
    public static List<Traffic> traffic(List<Part> parts, List<Stock> stocks, LongConsumer spend) {
        List<Family> families = families(parts, stocks);
        Map<ShopId, List<User>> users = new LinkedHashMap<>();
        for (Family family : families) {
            for (int member = 0; member < family.places.size(); member++) {
                int i = family.places.get(member);
                for (ShopUse use : parts.get(i).shopUses()) {
                    users.computeIfAbsent(use.id(), id -> new ArrayList<>())
                            .add(new User(i, stocks.get(i), use, family.source.response(member, use)));
                }
            }
        }
        List<Queueing> shops = Parallel.ALL_PROCESSORS.map(
                List.copyOf(users.values()), (each, part) -> new Queueing(each), Progress.NONE);
        List<Traffic> traffic = traffic(parts.size(), shops);
        boolean settled = shops.isEmpty();
        for (int round = 0; round < MOST_CORRECTIONS && !settled; round++) {
            Map<Integer, IntToDoubleFunction> sent = workSent(families, traffic, spend);
            settled = !Parallel.ALL_PROCESSORS
                    .each(shops.size(), i -> shops.get(i).correct(sent))
                    .contains(false);
            traffic = traffic(parts.size(), shops);
        }
        return traffic;
    }

    /** {@code places} are those of its members among all the parts. */
    private record Family(List<Integer> places, WorkSource source) {}

    /** Those that use a shared shop. */
    private static List<Family> families(List<Part> parts, List<Stock> stocks) {
        return Ties.families(parts).stream()
                .filter(places ->
                        places.stream().anyMatch(i -> !parts.get(i).shopUses().isEmpty()))
                .map(places -> new Family(
                        places,
                        WorkSource.of(
                                places.stream().map(parts::get).toList(),
                                places.stream().map(stocks::get).toList())))
                .toList();
    }

    /** By each part's place. One that is refused is left out: its own result says why, and its flow stays as first estimated. */
    private static Map<Integer, IntToDoubleFunction> workSent(
            List<Family> families, List<Traffic> traffic, LongConsumer spend) {
        List<List<IntToDoubleFunction>> measured = Parallel.ALL_PROCESSORS.each(families.size(), i -> {
            Meter meter = new Meter();
            List<Traffic> met =
                    families.get(i).places.stream().map(traffic::get).toList();
            List<IntToDoubleFunction> work =
                    families.get(i).source.workSent(met, meter).orElse(List.of());
            spend.accept(meter.take());
            return work;
        });
        Map<Integer, IntToDoubleFunction> sent = new HashMap<>();
        for (int i = 0; i < families.size(); i++) {
            for (int member = 0; member < measured.get(i).size(); member++) {
                sent.put(families.get(i).places.get(member), measured.get(i).get(member));
            }
        }
        return sent;
    }

    private static List<Traffic> traffic(int parts, List<Queueing> shops) {
        List<Map<ShopId, ShopTraffic>> met = Stream.<Map<ShopId, ShopTraffic>>generate(HashMap::new)
                .limit(parts)
                .toList();
        for (Queueing shop : shops) {
            shop.users.forEach(user -> met.get(user.index).put(user.use.id(), shop.traffic(user)));
        }
        return met.stream().map(Traffic::new).toList();
    }

    /** One part in one shop. */
    private static final class User {
        private final int index;
        private final int channels;
        private final ShopUse use;
        private final ShopResponse response;
        private final double peakedness;
        private final double variance;
        private double[] work = new double[32];
        private double correction = 1;

        User(int index, Stock stock, ShopUse use, ShopResponse response) {
            channels = stock.channels(use.point()).orElseThrow();
            this.index = index;
            this.use = use;
            this.response = response;
            peakedness = ShopTraffic.peakedness(response.varianceRatio());
            variance = Math.pow(response.rateSpread() * use.work(), 2);
        }

        double squared() {
            return use.work() * use.repairTime() * peakedness;
        }

        /** How much its batches add to the variance of the busy channels. */
        double bunching() {
            return use.work() * (peakedness - 1);
        }

        /**
         * Sub-parts that come together with its units are like a batch. This is what they add to {@link #squared}. A unit comes with
         * the sub-parts of its whole batch, which holds as many units as the variance ratio on average.
         */
        double squaredWithSubParts() {
            return use.work() * response.subPartWork() * response.varianceRatio();
        }

        double tabulate(int point, double wait) {
            work = point < work.length ? work : Arrays.copyOf(work, 2 * point);
            work[point] = response.at(wait);
            return work[point];
        }

        double corrected(int point) {
            return Math.min(use.work(), correction * work[point]);
        }
    }

    /** One shop with its users. */
    private static final class Queueing {
        private final List<User> users;
        private final int channels;
        private final double offered;
        private final double wholeSquared;
        private final double bunching;
        private final double variance;
        private final double unit;
        private final double[] total;

        /** That part of {@link #wholeSquared} which is felt as a wait. */
        private double squared;

        private WaitDistribution wait;
        private double meanWait;

        Queueing(List<User> users) {
            this.users = users;
            channels = users.get(0).channels;
            offered = sum(user -> user.use.work());
            wholeSquared = sum(User::squared) + sum(User::squaredWithSubParts);
            squared = wholeSquared;
            bunching = sum(User::bunching);
            variance = sum(user -> user.variance);
            unit = squared / offered / channels;
            total = new double[tabulate()];
            wait = distribution();
            meanWait = meanWait();
        }

        /** Returns the number of points. */
        private int tabulate() {
            double highest = 1 + DEVIATIONS * Math.sqrt(variance) / offered;
            double height = 0;
            double peak = 0;
            int points = 0;
            for (; height > peak - DEPTH && points < WorkCurve.mostPoints(); points++) {
                Cancellation.check();
                int point = points;
                double at = WorkCurve.wait(unit, point);
                double work = highest * sum(user -> user.tabulate(point, at));
                height -= point == 0 ? 0 : (1 - work / channels) * (at - WorkCurve.wait(unit, point - 1)) / unit;
                peak = Math.max(peak, height);
            }
            return points;
        }

        private WaitDistribution distribution() {
            Arrays.setAll(total, point -> sum(user -> user.corrected(point)));
            return new WaitDistribution(
                    channels,
                    squared / offered,
                    1 + bunching / offered,
                    1 / unit,
                    WaitDistribution.loads(
                            new WorkCurve(offered, unit, total), Math.sqrt(variance) / offered, any -> 0));
        }

        /** A unit also waits behind those ahead of it in its own batch. */
        private double meanWait() {
            double behind =
                    bunching == 0 ? 0 : wait.chanceAllBusy() * bunching / offered / sum(user -> user.use.flow());
            return wait.meanWait() + behind;
        }

        /** Scales each user's work to what it was measured to send. Returns whether the wait has settled. */
        boolean correct(Map<Integer, IntToDoubleFunction> sent) {
            for (User user : users) {
                double expected = wait.mean(curve(user.use.work(), point -> user.work[point]));
                IntToDoubleFunction own = sent.get(user.index);
                if (expected > 0 && own != null) {
                    user.correction = own.applyAsDouble(user.use.point()) / expected;
                }
            }
            double before = meanWait;
            squared = wholeSquared * (offered / (offered + heldBackPerWait()));
            wait = distribution();
            meanWait = meanWait();
            return Math.abs(meanWait - before) <= SETTLED * (before + squared / offered);
        }

        /**
         * As the wait grows, sub-parts run out, and their parents wait outside the queue. That work takes up part of each swing in
         * the shop's backlog. The chance of a long wait depends on the mean slope up to it. About one in twenty of the units that wait
         * do so for three times their mean, so the slope is taken up to there.
         */
        private double heldBackPerWait() {
            double longWait = 3 * Math.max(unit, wait.meanWait() / Math.max(Double.MIN_NORMAL, wait.chanceAllBusy()));
            return sum(user -> user.response.heldBack(longWait) - user.response.heldBack(0)) / longWait;
        }

        ShopTraffic traffic(User user) {
            double others = users.size() == 1 ? 0 : Math.max(0, offered - user.use.work());
            double spread = others == 0 ? 0 : Math.sqrt(Math.max(0, variance - user.variance)) / others;
            return new ShopTraffic(
                    curve(user.use.work(), spread == 0 ? user::corrected : atBelievedRate(user)),
                    curve(others, point -> Math.max(0, total[point] - user.corrected(point))),
                    Math.max(0, squared - user.squared()),
                    others == 0 ? 1 : 1 + Math.max(0, bunching - user.bunching()) / others,
                    spread,
                    meanWait);
        }

        /**
         * Where the others' rates may overload the shop, a part's own work sets the weight of that case in its φ. Too little work
         * inflates the weight exponentially, so it is neither averaged over the part's rates nor corrected downwards.
         */
        private IntToDoubleFunction atBelievedRate(User user) {
            return point -> user.response.rateSpread() > 0
                    ? user.response.at(WorkCurve.wait(unit, point), 1)
                    : user.work[point];
        }

        private WorkCurve curve(double whole, IntToDoubleFunction atPoint) {
            double[] work = new double[total.length];
            Arrays.setAll(work, atPoint);
            return new WorkCurve(whole, unit, work);
        }

        private double sum(ToDoubleFunction<User> term) {
            double sum = 0;
            for (User user : users) {
                sum += term.applyAsDouble(user);
            }
            return sum;
        }
    }
}
