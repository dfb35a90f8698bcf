package imes.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/** Seeded, invented networks with hubs and sub-parts, as scenario files. Each object makes one case. */
public final class NetworkCases {
    private static final double DAY = 1.0 / 365;

    private final SplittableRandom random;
    private final Set<Feature> features;
    private final ObjectNode file =
            JsonNodeFactory.instance.objectNode().put("formatVersion", 3).put("timeUnit", "year");
    private final ObjectNode defaults = file.putObject("defaults").put("holdingRate", 0.2);
    private final ArrayNode bases = file.putArray("bases");
    private final ArrayNode fleets = file.putArray("fleets");
    private final ArrayNode items = file.putArray("items");
    private double lowestLoad = 0.5;
    private double highestLoad = 0.95;

    /** What a case has. Any case may have scrap, limited shops of a part's own, depot stock and shortage costs. */
    public enum Feature {
        HUBS,
        SUB_PARTS,
        SHARED_SHOPS,
        UNCERTAIN_RATES,
        POOLS,
        BATCHES
    }

    public NetworkCases(long seed, Feature... features) {
        random = new SplittableRandom(seed);
        this.features = Set.of(features);
    }

    /** Of the depot's limited shops. Those of other sites are from 30% to the highest. */
    public NetworkCases loads(double lowest, double highest) {
        lowestLoad = lowest;
        highestLoad = highest;
        return this;
    }

    /** Two to eight bases under up to three levels of hubs, and parents with up to three levels of sub-parts. */
    public Draft next() {
        targets();
        List<String> suppliers = has(Feature.HUBS) ? hubs(random.nextInt(1, 4)) : List.of("");
        for (int i = 0, count = random.nextInt(2, 9); i < count; i++) {
            // The deepest hub comes last, and supplies the first two bases.
            String supplier = i < 2 ? suppliers.get(suppliers.size() - 1) : pickOf(suppliers);
            fleet(base("Base " + (i + 1), supplier), 2, 24);
        }
        if (has(Feature.POOLS)) {
            pools();
        }
        int most = has(Feature.SUB_PARTS) ? 3 : 1;
        int parents = has(Feature.SHARED_SHOPS) ? random.nextInt(2, 6) : random.nextInt(1, most + 1);
        List<ObjectNode> level = new ArrayList<>();
        for (int i = 0; i < parents; i++) {
            level.add(parent("Unit " + (i + 1), 1000, 8000));
        }
        for (int depth = has(Feature.SUB_PARTS) ? random.nextInt(1, 4) : 0; depth > 0; depth--) {
            level = subParts(level);
        }
        NetworkShops shops = new NetworkShops(file, random, lowestLoad, highestLoad);
        if (has(Feature.SHARED_SHOPS)) {
            shops.share();
        } else if (random.nextInt(3) > 0) {
            shops.limit(0.6, 0.3);
        }
        return draft();
    }

    /** One part at one or two small bases, with at most one hub and one sub-part, so that its stocks can be enumerated. */
    public Draft tiny() {
        targets();
        String hub = has(Feature.HUBS) ? site("Hub", "", pick(0.0, 0.5), 3, 12) : "";
        if (has(Feature.HUBS) && random.nextBoolean()) {
            fleet(hub, 2, 6);
        }
        boolean both = has(Feature.HUBS) && has(Feature.SUB_PARTS);
        for (int i = 0, count = both ? random.nextInt(1, 3) : 2; i < count; i++) {
            fleet(site("Base " + (i + 1), hub, both || i > 0 ? 0 : pick(0.0, 0.4), 1, 4), 2, 8);
        }
        ObjectNode parent = parent("Unit", 2000, 8000);
        if (has(Feature.SUB_PARTS)) {
            contain(parent, subPart(parent), between(0.4, 0.9));
        }
        if (random.nextBoolean()) {
            new NetworkShops(file, random, lowestLoad, highestLoad).limit(0.7, 0);
        }
        return draft();
    }

    /**
     * Parts whose depot holds stock. With hubs, four of the bases supply the rest. With sub-parts, each part has three.
     *
     * @param busy whether every part has limited channels at the depot
     */
    public Draft catalogue(int parts, int baseCount, boolean busy) {
        defaults.put("minFillRate", 0.95).put("shortageCost", 250_000);
        for (int i = 0; i < baseCount; i++) {
            String supplier = has(Feature.HUBS) && i >= 4 ? "Base " + (i % 4 + 1) : "";
            fleet(i < 4 ? site("Base " + (i + 1), "", 0.5, 3, 12) : base("Base " + (i + 1), supplier), 2, 24);
        }
        for (int i = 0; i < parts; i++) {
            ObjectNode parent = parent("Unit " + (i + 1), 2000, 12_000);
            parent.withObjectProperty("depot").put("holdsStock", true);
            for (int inside = 0; inside < 3 && has(Feature.SUB_PARTS); inside++) {
                ObjectNode subPart = subPart(parent);
                subPart.withObjectProperty("depot").put("holdsStock", true);
                contain(parent, subPart, between(0.1, 0.33));
            }
        }
        if (busy) {
            new NetworkShops(file, random, lowestLoad, highestLoad).limit(1, 0);
        }
        return draft();
    }

    /** A {@link #tiny} case whose unit has one target over all its bases. */
    public static Draft inClass(Draft tiny, double target) {
        DraftEditor tables = new DraftEditor(tiny);
        tables.change(
                Place.ofClass("Go"),
                values -> values.with(Field.GROUP_FILL_RATE, target).with(Field.MIN_FILL_RATE, 0));
        tables.setClass("Unit", "Go");
        return tables.build();
    }

    /** The scenario file of the case that was made. */
    public String json() {
        return file.toPrettyString();
    }

    private Draft draft() {
        return Fixtures.draft(file.toString());
    }

    private void targets() {
        defaults.put("minFillRate", pick(0.85, 0.9, 0.95, 0.98)).put("shortageCost", pick(0, 0, 50_000, 250_000));
    }

    /** The depot, which has no name, and then the hubs by their depth. */
    private List<String> hubs(int levels) {
        List<String> all = new ArrayList<>(List.of(""));
        List<String> above = List.of("");
        for (int level = 0; level < levels; level++) {
            List<String> added = new ArrayList<>();
            for (int i = random.nextInt(1, 3); i > 0; i--) {
                String hub = site("Hub " + all.size(), pickOf(above), pick(0.0, 0.3, 0.6), 2, 10);
                if (random.nextBoolean()) {
                    fleet(hub, 2, 24);
                }
                added.add(hub);
                all.add(hub);
            }
            above = added;
        }
        return all;
    }

    private String base(String name, String supplier) {
        return site(name, supplier, pick(0.0, 0.0, 0.2, 0.4), 1, 5);
    }

    private String site(String name, String supplier, double repairShare, double fewestDays, double mostDays) {
        ObjectNode site = bases.addObject().put("name", name);
        if (!supplier.isEmpty()) {
            site.put("supplier", supplier);
        }
        site.put("baseRepairShare", repairShare)
                .put("turnaround", between(3, 15) * DAY)
                .put("timeToDepot", between(fewestDays, mostDays) * DAY)
                .put("timeFromDepot", between(fewestDays, mostDays) * DAY);
        return name;
    }

    private void fleet(String base, int fewest, int most) {
        fleets.addObject()
                .put("base", base)
                .put("systems", random.nextInt(fewest, most + 1))
                .put("hoursRun", random.nextInt(1800, 3000));
    }

    /** The bases of one supplier lend to one another. */
    private void pools() {
        Map<String, List<String>> bySupplier = new LinkedHashMap<>();
        for (JsonNode base : bases) {
            if (base.get("name").asText().startsWith("Base")) {
                bySupplier
                        .computeIfAbsent(base.path("supplier").asText(), supplier -> new ArrayList<>())
                        .add(base.get("name").asText());
            }
        }
        ArrayNode pools = file.putArray("pools");
        for (List<String> members : bySupplier.values()) {
            if (members.size() > 1) {
                ObjectNode pool = pools.addObject()
                        .put("name", "Pool " + pools.size())
                        .put("time", between(4, 36) * DAY / 24)
                        .put("loanCost", pick(0, 400));
                members.forEach(pool.putArray("bases")::add);
            }
        }
    }

    private ObjectNode parent(String name, int lowestMtbur, int highestMtbur) {
        ObjectNode parent = part(name, 1000 * random.nextInt(10, 121), pick(0.0, 0.0, 0.0, 0.1))
                .put("mtbur", random.nextInt(lowestMtbur, highestMtbur));
        if (has(Feature.UNCERTAIN_RATES)) {
            parent.put("rateSpread", pick(0.15, 0.3, 0.5));
        }
        if (has(Feature.BATCHES)) {
            parent.put("varianceRatio", pick(1.5, 2.0, 4.0));
        }
        return parent;
    }

    private ObjectNode subPart(ObjectNode parent) {
        double price = Math.ceil(parent.get("unitPrice").asDouble() * between(0.04, 0.3));
        ObjectNode subPart = part("Card " + items.size(), price, pick(0.0, 0.0, 0.0, 0.3, 0.3, 1.0));
        return random.nextInt(3) == 0 ? subPart : subPart.put("baseRepairShare", 0);
    }

    private ObjectNode part(String name, double price, double scrap) {
        ObjectNode part = items.addObject().put("name", name).put("unitPrice", price);
        part.putObject("depot").put("turnaround", between(10, 45) * DAY).put("holdsStock", random.nextInt(5) > 0);
        return scrap == 0 ? part : part.put("scrapRate", scrap).put("leadTime", between(30, 120) * DAY);
    }

    /** Gives sub-parts to the first of some parts, and to about half of the rest. Returns the new ones. */
    private List<ObjectNode> subParts(List<ObjectNode> parents) {
        List<ObjectNode> added = new ArrayList<>();
        for (ObjectNode parent : parents) {
            if (!added.isEmpty() && random.nextBoolean()) {
                continue;
            }
            int count = random.nextInt(1, 4);
            double most = pick(0.6, 1.0) / count;
            if (!added.isEmpty() && random.nextInt(3) > 0) {
                contain(parent, pickOf(added), most * between(0.5, 1));
                count--;
            }
            for (; count > 0; count--) {
                added.add(subPart(parent));
                contain(parent, added.get(added.size() - 1), most * between(0.5, 1));
            }
        }
        return added.stream()
                .filter(subPart -> subPart.path("scrapRate").asDouble() < 1)
                .toList();
    }

    private static void contain(ObjectNode parent, ObjectNode subPart, double share) {
        parent.withArrayProperty("subParts")
                .addObject()
                .put("name", subPart.get("name").asText())
                .put("share", share);
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    private double pick(double... values) {
        return values[random.nextInt(values.length)];
    }

    private <T> T pickOf(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
