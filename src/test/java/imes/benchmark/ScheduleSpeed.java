package imes.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import java.io.IOException;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;

/** Whole runs of {@code schedule} on a catalogue, against its plain solve. Every fleet has a season, and half of them grow. */
final class ScheduleSpeed {
    private static final int PARTS = Integer.getInteger("items", 500);
    private static final double[] SEASON = {0.76, 0.76, 0.84, 0.92, 1.08, 1.32, 1.4, 1.4, 1.16, 0.84, 0.76, 0.76};

    private ScheduleSpeed() {}

    static void run() throws IOException, InterruptedException {
        Runs runs = new Runs().allowing(3);
        for (String kind : List.of("ample", "busy")) {
            String file = Runs.saved(catalogue(kind.equals("busy"), 3), "timed-" + kind);
            runs.add("solve-" + kind, "solve", file, "--format", "json")
                    .add("schedule-" + kind, "schedule", file, "--format", "json");
        }
        runs.add("twice-as-long", "schedule", Runs.saved(catalogue(false, 6), "timed-long"), "--format", "json")
                .measure(
                        Integer.getInteger("rounds", 3),
                        "schedule-ample / solve-ample",
                        "schedule-busy / solve-busy",
                        "twice-as-long / schedule-ample");
    }

    /** A busy depot is at 50% to 80% today, so the growth and the summer overload many. */
    private static Draft catalogue(boolean busy, int years) throws IOException {
        NetworkCases cases = new NetworkCases(1).loads(0.5, 0.8);
        cases.catalogue(PARTS, 10, busy);
        ObjectNode file = (ObjectNode) new ObjectMapper().readTree(cases.json());
        file.putObject("horizon").put("from", "2027-01").put("to", (2026 + years) + "-12");
        Arrays.stream(SEASON).forEach(file.withObjectProperty("defaults").putArray("season")::add);
        ArrayNode fleets = file.withArrayProperty("fleets");
        for (int base = 0; base < 10; base += 2) {
            JsonNode today = fleets.get(base);
            fleets.addObject()
                    .put("base", today.get("base").asText())
                    .put("from", YearMonth.of(2027, 4).plusMonths(3L * base).toString())
                    .put("systems", today.get("systems").asInt() * 3 / 2);
        }
        return Fixtures.draft(file.toString());
    }
}
