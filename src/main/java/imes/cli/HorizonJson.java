package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.time.HorizonCheck;
import imes.io.file.Json;
import imes.model.Part;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.result.Status;
import imes.simulation.Estimate;
import imes.simulation.Simulated;
import imes.simulation.SimulatedCourse;
import imes.wording.MonthNames;
import imes.wording.Warnings;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A simulated horizon as JSON: a schedule's {@code months}, where each measure has its half-width. */
final class HorizonJson {
    private HorizonJson() {}

    static void write(JsonGenerator json, HorizonCheck check, long seed) throws IOException {
        TimedScenario scenario = check.computed().scenario();
        ScheduleJson.heading(json, "simulation", scenario);
        json.writeNumberField("seed", seed);
        Json.objects(json, "items", check.simulated(), seen -> {
            json.writeStringField("name", seen.item().name());
            json.writeNumberField("replications", seen.replications());
            json.writeNumberField("events", seen.events());
            ResultJson.warnings(json, Warnings.ofRun(seen.precise()));
        });
        MonthNames names = new MonthNames(scenario.horizon());
        Json.objects(
                json,
                "months",
                IntStream.range(0, scenario.horizon().months()).boxed().toList(),
                month -> {
                    json.writeStringField("month", names.key(month));
                    Json.objects(
                            json,
                            "items",
                            check.simulated(),
                            seen -> item(json, seen.item(), month, seen.month(month)));
                });
    }

    private static void item(JsonGenerator json, TimedItem item, int month, SimulatedCourse.Month seen)
            throws IOException {
        Part part = item.part();
        json.writeStringField("name", item.name());
        json.writeStringField("status", Status.EVALUATED.key());
        if (part.scraps()) {
            ResultJson.estimate(json, "scrapped", seen.scrapped());
        }
        json.writeObjectFieldStart("depot");
        json.writeNumberField("spares", part.depotLevel(seen.stock()));
        backlog(json, seen, part.root());
        json.writeEndObject();
        Json.objects(
                json, "bases", IntStream.of(part.depotFirst()).skip(1).boxed().toList(), point -> {
                    int operating =
                            point < part.root() ? item.usage(month).at(point).operating() : 0;
                    Function<Function<Simulated.AtBase, Estimate>, Estimate> figure = measure -> operating == 0
                            ? Estimate.NONE
                            : measure.apply(seen.bases().get(point));
                    MonthsJson.place(json, part, part.point(point));
                    json.writeNumberField("operating", operating);
                    json.writeNumberField("spares", seen.stock().level(point));
                    backlog(json, seen, point);
                    ResultJson.estimate(json, "fillRate", figure.apply(Simulated.AtBase::fillRate));
                    ResultJson.estimate(json, "demandFillRate", figure.apply(Simulated.AtBase::demandFillRate));
                    ResultJson.estimate(json, "protection", figure.apply(Simulated.AtBase::protection));
                    ResultJson.estimate(json, "expectedBackorders", figure.apply(Simulated.AtBase::expectedBackorders));
                    ResultJson.estimate(json, "availability", figure.apply(Simulated.AtBase::availability));
                    if (part.point(point).pool().isPresent()) {
                        ResultJson.estimate(json, "ownFillRate", figure.apply(Simulated.AtBase::ownFillRate));
                        ResultJson.estimate(json, "loans", figure.apply(Simulated.AtBase::loans));
                    }
                });
    }

    private static void backlog(JsonGenerator json, SimulatedCourse.Month seen, int point) throws IOException {
        if (seen.stock().channels(point).isPresent()) {
            ResultJson.estimate(json, "backlog", seen.points().get(point).backlog());
        }
    }
}
