package imes.testing;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import imes.model.Scenario;
import java.util.stream.IntStream;

/** A published shop of ten parts with endless fleets. Nothing travels, and each part has one spare. */
public final class TenParts {
    private TenParts() {}

    public static JsonNode published() {
        return Fixtures.json(Fixtures.path("reference/fleet/ten-parts.json"));
    }

    public static Scenario scenario() {
        JsonNode shop = published();
        String items = IntStream.range(0, shop.get("arrival").size())
                .mapToObj(i ->
                        "{'name': 'P%d', 'depot': {'shop': 'S', 'repairRate': %s}, 'bases': [{'name': 'A', 'operating': 50000, 'failureRate': %s, 'spares': 1}]}"
                                .formatted(
                                        i,
                                        shop.at("/repairRate/" + i),
                                        shop.at("/arrival/" + i).asDouble() / 50_000))
                .collect(joining(", "));
        return Fixtures.draft("{'formatVersion': 2, 'shops': [{'name': 'S', 'channels': %s}], 'items': [%s]}"
                        .formatted(shop.get("servers"), items))
                .toScenario();
    }
}
