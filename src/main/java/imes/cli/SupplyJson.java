package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.SiteResult;
import imes.analysis.supply.Containment;
import imes.analysis.supply.Wait;
import imes.io.file.Json;
import imes.model.Breakdown;
import imes.result.ItemResult;
import imes.result.Supply;
import java.io.IOException;
import java.util.Optional;

/** The fields of a result's JSON that only parts with hubs or sub-parts have. Times are in the scenario's unit. */
final class SupplyJson {
    private SupplyJson() {}

    /** Null stands for the depot. */
    static void supplier(JsonGenerator json, SiteResult site) throws IOException {
        if (site.result().part().isNetworked()) {
            json.writeStringField("supplier", site.hub().orElse(null));
        }
    }

    static void supply(JsonGenerator json, SiteResult site) throws IOException {
        if (Double.isNaN(site.supply(Supply::orders))) {
            return;
        }
        Optional<Wait> wait = Wait.at(site);
        json.writeObjectFieldStart("supply");
        Json.number(json, "orders", site.supply(Supply::orders));
        Json.number(json, "fillRate", site.supply(Supply::fillRate));
        Json.number(json, "backorders", site.returnsUnits() ? Double.NaN : site.supply(Supply::backorders));
        Json.number(json, "replacementTime", wait.map(Wait::total).orElse(Double.NaN));
        Json.objects(
                json,
                "causes",
                wait.stream().flatMap(each -> each.causes().stream()).toList(),
                cause -> {
                    json.writeStringField("kind", cause.kind().key());
                    json.writeStringField("name", cause.name().isEmpty() ? null : cause.name());
                    Json.number(json, "time", cause.time());
                });
        json.writeEndObject();
    }

    static void breakdown(JsonGenerator json, ItemResult item) throws IOException {
        Breakdown breakdown = item.part().breakdown();
        if (!breakdown.subParts().isEmpty()) {
            Json.objects(json, "subParts", breakdown.subParts(), inside -> {
                json.writeStringField("name", inside.name());
                Json.number(json, "share", inside.share());
                if (item.plan().isPresent()) {
                    Json.number(json, "wait", Containment.waitFor(item, inside));
                }
            });
        }
        if (!breakdown.parents().isEmpty()) {
            json.writeFieldName("parents");
            json.writeArray(
                    breakdown.parents().toArray(String[]::new),
                    0,
                    breakdown.parents().size());
        }
    }
}
