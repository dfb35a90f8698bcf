package imes.testing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import imes.model.Families;
import imes.model.Horizon;
import imes.model.Item;
import imes.model.Part;
import imes.model.Purchasing;
import imes.model.Scenario;
import imes.model.Stock;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.testing.NetworkCases.Feature;
import imes.work.Progress;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Seeded, invented horizons: {@link NetworkCases} with a season and with {@link FleetChanges}. Each object makes one case. Its parts
 * own the long-run plan for today's fleets, and some of that may still be on order.
 */
public final class TimeCases {
    /** January first. A peak of 1.4 gives the season of the reference files. */
    private static final double[] SWING = {-0.6, -0.6, -0.4, -0.2, 0.2, 0.8, 1, 1, 0.4, -0.4, -0.6, -0.6};

    private static final List<Feature> WITH_A_SHORTAGE =
            List.of(Feature.HUBS, Feature.SUB_PARTS, Feature.SHARED_SHOPS, Feature.BATCHES, Feature.POOLS);

    private final long seed;
    private final Kind kind;
    private final SplittableRandom random;

    /** The load of a limited depot shop is drawn for its largest fleets, with no season. */
    public enum Kind {
        AMPLE(0.5, 0.7),
        /** The season leaves it just below its capacity at most. */
        BUSY(0.6, 0.8),
        OVERLOADED(0.82, 0.9),
        HUBS(0.5, 0.7, Feature.HUBS),
        SUB_PARTS(0.5, 0.7, Feature.SUB_PARTS),
        SHARED_SHOPS(0.5, 0.8, Feature.SHARED_SHOPS),
        BATCHES(0.4, 0.7, Feature.BATCHES),
        UNCERTAIN_RATES(0.4, 0.7, Feature.UNCERTAIN_RATES),
        POOLS(0.5, 0.7, Feature.POOLS),
        LAST_ORDER(0.5, 0.7),
        /** Each site owns at most 70% of what it needs, and purchases take months. The seed picks one further feature, or none. */
        SHORT(0.5, 0.7),
        /** With pools for an even seed and batches for an odd one, since a plan refuses both together. A third have a last order. */
        MIXED(0.4, 0.7, Feature.HUBS, Feature.SUB_PARTS, Feature.SHARED_SHOPS, Feature.UNCERTAIN_RATES);

        private final double lowestLoad;
        private final double highestLoad;

        @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
        private final List<Feature> features;

        Kind(double lowestLoad, double highestLoad, Feature... features) {
            this.lowestLoad = lowestLoad;
            this.highestLoad = highestLoad;
            this.features = List.of(features);
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public TimeCases(long seed, Kind kind) {
        this.seed = seed;
        this.kind = kind;
        random = new SplittableRandom(31 * seed + kind.label().hashCode());
    }

    /** Two to eight bases, and any hubs, over 18 to 36 months. */
    public TimedScenario next() {
        NetworkCases network = network();
        network.next();
        return timed(edited(network), random.nextInt(18, 37), true);
    }

    /** One part, and perhaps a sub-part, at one or two small bases over three or four months. It has no pool and no shared shop. */
    public TimedScenario tiny() {
        NetworkCases network = network();
        network.tiny();
        return timed(edited(network), random.nextInt(3, 5), true);
    }

    /** Parts at 10 bases that all run throughout, with no stock. Unless the kind is ample, each has limited channels at the depot. */
    public TimedScenario catalogue(int parts, int months) {
        NetworkCases network = network();
        network.catalogue(parts, 10, kind != Kind.AMPLE);
        return timed(edited(network), months, false);
    }

    /** The parts as they run today. A base that has yet to open gets one system, since a long-run plan needs a fleet at each. */
    public static Scenario today(TimedScenario scenario) {
        List<Item> items = new ArrayList<>();
        for (TimedItem item : scenario.all()) {
            List<Usage.Running> fleets = IntStream.range(0, item.part().root())
                    .mapToObj(base -> item.today().at(base).operating() > 0
                            ? item.today().at(base)
                            : new Usage.Running(1, item.part().point(base).failureRate()))
                    .toList();
            items.add(item.item().with(ShopLoads.running(item.part(), new Usage(fleets))));
        }
        return new Scenario(scenario.info(), Families.linked(items));
    }

    private NetworkCases network() {
        List<Feature> features = new ArrayList<>(kind.features);
        if (kind == Kind.MIXED) {
            features.add(seed % 2 == 0 ? Feature.POOLS : Feature.BATCHES);
        }
        if (kind == Kind.SHORT && seed % 2 == 1) {
            features.add(WITH_A_SHORTAGE.get((int) (seed / 2 % WITH_A_SHORTAGE.size())));
        }
        return new NetworkCases(seed, features.toArray(Feature[]::new)).loads(kind.lowestLoad, kind.highestLoad);
    }

    private boolean hasLastOrder() {
        return kind == Kind.LAST_ORDER || (kind == Kind.MIXED && seed % 3 == 0);
    }

    /** The first part scraps if it is to have a last order. */
    private Scenario edited(NetworkCases network) {
        try {
            JsonNode file = new ObjectMapper().readTree(network.json());
            ObjectNode first = (ObjectNode) file.at("/items/0");
            if (hasLastOrder()) {
                boolean consumable =
                        !first.has("subParts") && !first.get("depot").has("repairTime") && seed % 4 == 1;
                first.put("scrapRate", consumable ? 1 : random.nextDouble(0.05, 0.3))
                        .put("leadTime", random.nextDouble(30, 120) / 365);
                first.withObjectProperty("depot").put("holdsStock", true);
            }
            if (kind == Kind.SHORT) {
                first.put("scrapRate", random.nextDouble(0.05, 0.4)).put("leadTime", random.nextDouble(60, 270) / 365);
            }
            return Fixtures.draft(file.toString()).toScenario();
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TimedScenario timed(Scenario stated, int months, boolean planned) {
        YearMonth from = YearMonth.of(2027, months < 12 ? random.nextInt(4, 9) : random.nextInt(1, 13));
        Horizon horizon = new Horizon(from, from.plusMonths(months - 1));
        FleetChanges fleets = new FleetChanges(stated.baseNames(), months, planned, random);
        double load = random.nextDouble(kind.lowestLoad, kind.highestLoad);
        double peak = Math.min(random.nextDouble(1.25, 1.4), kind == Kind.BUSY ? 0.99 / load : 2);
        List<Item> items = loaded(stated.items().stream().map(this::withShops).toList(), fleets, months, load);
        List<TimedItem> timed = new ArrayList<>();
        for (Item item : items) {
            IntFunction<Usage> usage = month -> fleets.usage(
                    item.part(),
                    month,
                    1 + (peak - 1) * SWING[horizon.month(month).getMonthValue() - 1]);
            timed.add(new TimedItem(
                    item,
                    fleets.usage(item.part(), -1, 1),
                    IntStream.range(0, months).mapToObj(usage).toList(),
                    IntStream.range(months, months + 12).mapToObj(usage).toList(),
                    purchasing(item.part(), months, timed.isEmpty() && hasLastOrder())));
        }
        TimedScenario scenario = new TimedScenario(stated.info(), horizon, timed);
        return planned ? stocked(scenario) : scenario;
    }

    private Item withShops(Item item) {
        Stock stock = item.owned();
        for (int point = 0; point < item.part().size() && kind == Kind.AMPLE; point++) {
            stock = stock.withChannels(point, OptionalInt.empty());
        }
        int depot = item.part().root();
        if ((kind == Kind.BUSY || kind == Kind.OVERLOADED)
                && stock.channels(depot).isEmpty()) {
            stock = stock.withChannels(depot, OptionalInt.of(random.nextInt(1, 5)));
        }
        return item.with(stock);
    }

    /** With repair times that give each limited depot shop this load when it is busiest, apart from the season. */
    private List<Item> loaded(List<Item> items, FleetChanges fleets, int months, double load) {
        Map<Object, Double> highest = new HashMap<>();
        IntStream.range(0, months)
                .mapToObj(month ->
                        ShopLoads.of(items, i -> fleets.usage(items.get(i).part(), month, 1)))
                .forEach(loads -> loads.forEach((shop, each) -> highest.merge(shop, each, Math::max)));
        double mostStretch = kind == Kind.BUSY || kind == Kind.OVERLOADED ? Double.POSITIVE_INFINITY : 2;
        List<Item> loaded = new ArrayList<>();
        for (Item item : items) {
            Part part = item.part();
            double found = highest.get(ShopLoads.shop(part, part.root()));
            loaded.add(item.with(part.map(point -> point.site().isDepot() && found > 0
                    ? point.withRepairTimes(Math.min(mostStretch, load / found))
                    : point)));
        }
        return loaded;
    }

    private Purchasing purchasing(Part part, int months, boolean lastOrder) {
        OptionalDouble leadTime = part.scraps()
                ? part.points().stream()
                        .mapToDouble(point -> point.scrap().leadTime())
                        .max()
                : random.nextInt(3) == 0 ? OptionalDouble.of(random.nextDouble(0.05, 0.3)) : OptionalDouble.empty();
        return new Purchasing(
                leadTime,
                lastOrder ? OptionalInt.of(random.nextInt(-1, 2 * months / 3)) : OptionalInt.empty(),
                List.of());
    }

    /** A base that has yet to open owns nothing, unless it is a hub. One part in four has a further spare on order. */
    private TimedScenario stocked(TimedScenario scenario) {
        List<ItemResult> plans = Planner.solve(today(scenario), SolverOptions.EXACT, Progress.NONE)
                .items();
        List<TimedItem> stocked = new ArrayList<>();
        for (TimedItem item : scenario.items()) {
            Part part = item.part();
            Stock stock = plans.get(stocked.size()).stock();
            for (int base = 0; base < part.root(); base++) {
                stock = item.today().at(base).operating() > 0 || part.isHub(base) ? stock : stock.withLevel(base, 0);
            }
            for (int point = 0; point < part.size() && kind == Kind.SHORT; point++) {
                stock = stock.withLevel(point, (int) Math.round(random.nextDouble(0.7) * stock.level(point)));
            }
            List<Purchasing.Delivery> due = List.of();
            if (part.root() > 0 && random.nextInt(4) == 0) {
                stock = stock.withLevel(0, stock.level(0) + 1);
                due = List.of(new Purchasing.Delivery(0, 1, random.nextInt(1, 3)));
            }
            stocked.add(new TimedItem(
                    item.item().with(stock),
                    item.today(),
                    item.months(),
                    item.afterwards(),
                    new Purchasing(
                            item.purchasing().leadTime(), item.purchasing().lastOrder(), due)));
        }
        return new TimedScenario(scenario.info(), scenario.horizon(), stocked);
    }
}
