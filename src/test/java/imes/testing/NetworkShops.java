package imes.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import imes.model.Item;
import imes.model.Part;
import imes.model.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Turns some of a generated network's turnarounds into limited shops, with repair times that give a drawn load. */
final class NetworkShops {
    /** A shop that sees few units stays below its drawn load, rather than take months over each. */
    private static final double MOST_STRETCH = 4;

    private final ObjectNode file;
    private final SplittableRandom random;
    private final double lowestLoad;
    private final double highestLoad;
    private final Map<Site, List<Work>> bySite = new LinkedHashMap<>();

    /** One part's repairs at one site, each taking a third of its turnaround. */
    private record Work(ObjectNode item, Site site, double flow, double time) {
        ObjectNode row() {
            if (!site.isDepot()) {
                return item.withArrayProperty("bases").addObject().put("name", site.name());
            }
            item.withObjectProperty("depot").remove("turnaround");
            return item.withObjectProperty("depot");
        }
    }

    NetworkShops(ObjectNode file, SplittableRandom random, double lowestLoad, double highestLoad) {
        this.file = file;
        this.random = random;
        this.lowestLoad = lowestLoad;
        this.highestLoad = highestLoad;
        Map<String, ObjectNode> items = new HashMap<>();
        for (JsonNode item : file.get("items")) {
            items.put(item.get("name").asText(), (ObjectNode) item);
        }
        for (Item item : Fixtures.draft(file.toString()).toScenario().items()) {
            Part part = item.part();
            for (int point : part.depotFirst()) {
                Site site = part.point(point).site();
                if (part.repairs(point) > 0) {
                    bySite.computeIfAbsent(site, any -> new ArrayList<>())
                            .add(new Work(
                                    items.get(part.name()),
                                    site,
                                    part.repairs(point),
                                    part.point(point).work(1) / 3));
                }
            }
        }
    }

    /** Gives parts channels of their own, with one chance at the depot and another elsewhere. */
    void limit(double atDepot, double elsewhere) {
        bySite.forEach((site, works) -> {
            for (Work work : works) {
                if (random.nextDouble() < (site.isDepot() ? atDepot : elsewhere)) {
                    List<ObjectNode> rows = new ArrayList<>();
                    int channels = size(List.of(work), rows);
                    rows.get(0).put("channels", channels);
                }
            }
        });
    }

    /** Gives the depot, and about half of the other sites that repair, one shop for most of their parts. */
    void share() {
        bySite.forEach((site, works) -> {
            if (site.isDepot() || random.nextBoolean()) {
                List<Work> users = new ArrayList<>(works);
                users.subList(Math.min(2, users.size()), users.size()).removeIf(work -> random.nextInt(4) == 0);
                List<ObjectNode> rows = new ArrayList<>();
                ObjectNode shop = file.withArrayProperty("shops").addObject().put("name", "Shop");
                site.baseName().ifPresent(base -> shop.put("base", base));
                shop.put("channels", size(users, rows));
                rows.forEach(row -> row.put("shop", "Shop"));
            }
        });
    }

    /** States the repair times, in rows that it adds to the list, and returns the channels. */
    private int size(List<Work> works, List<ObjectNode> rows) {
        double load = random.nextDouble(works.get(0).site.isDepot() ? lowestLoad : 0.3, highestLoad);
        double busy = works.stream().mapToDouble(work -> work.flow * work.time).sum();
        int channels = (int) Math.ceil(busy / load);
        double stretch = Math.min(MOST_STRETCH, load * channels / busy);
        works.forEach(work -> rows.add(work.row().put("repairTime", work.time * stretch)));
        return channels;
    }
}
