package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.Action;
import imes.analysis.ChannelAction;
import imes.analysis.SimulationCheck;
import imes.analysis.SiteResult;
import imes.io.file.Json;
import imes.model.CostBasis;
import imes.model.ShopId;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.result.Method;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.result.ShopResult;
import imes.result.Status;
import imes.simulation.Estimate;
import imes.simulation.Simulated;
import imes.wording.FiledWords;
import imes.wording.Units;
import imes.wording.Warnings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Results as JSON. Scripts depend on these names: add to them, but never change one. */
final class ResultJson {
    private ResultJson() {}

    static void write(JsonGenerator json, Result result) throws IOException {
        json.writeStringField("method", result.method().key());
        json.writeStringField("timeUnit", result.info().timeUnit().key());
        Json.number(json, "totalCost", Units.of(result).hasRunningCosts() ? result.totalCost() : Double.NaN);
        Json.objects(json, "items", result.items(), item -> item(json, item));
        List<Action> actions = Action.of(result);
        Json.number(json, "replacementSpend", result.replacementSpend());
        Json.number(json, "purchaseTotal", Action.Sum.of(actions).purchase());
        Json.objects(json, "actions", actions, action -> action(json, action));
        Json.objects(json, "channelActions", ChannelAction.of(result), action -> {
            json.writeStringField("shop", action.shop().map(ShopId::name).orElse(null));
            json.writeStringField("item", action.item().orElse(null));
            json.writeStringField("base", action.site().site().baseName().orElse(null));
            Json.number(json, "from", action.from().isPresent() ? action.from().getAsInt() : Double.NaN);
            json.writeNumberField("to", action.to());
            Json.number(json, "cost", action.cost());
        });
        Optional<FixedLevels> fixed = FixedLevels.in(result);
        if (fixed.isPresent()) {
            Json.number(
                    json,
                    "fixedLevelsCost",
                    Units.of(result).hasRunningCosts() ? fixed.get().extraCost() : Double.NaN);
        }
        if (!result.classes().isEmpty()) {
            boolean costed = Units.of(result).hasRunningCosts();
            Json.objects(json, "classes", result.classes(), whole -> {
                json.writeStringField("name", whole.name());
                Json.number(json, "groupFillRate", whole.target());
                Json.number(json, "fillRate", whole.fillRate());
                Json.number(json, "unfixedFillRate", whole.unfixedFillRate());
                Json.number(json, "cost", costed ? whole.cost() : Double.NaN);
                Json.number(json, "lowerBound", costed ? whole.lowerBound().orElse(Double.NaN) : Double.NaN);
                json.writeNumberField("itemsLeftOut", whole.leftOut());
            });
        }
        List<Caution.SharedOverload> overloads = result.overloads();
        shops(json, result, shop -> {
            Json.number(json, "utilization", shop.utilization());
            Json.number(json, "wait", shop.meanWait());
            Json.number(json, "turnaround", shop.turnaround());
            for (Caution.SharedOverload overload : overloads) {
                if (overload.shop().equals(shop.id())) {
                    json.writeNumberField("channelsNeeded", overload.channelsNeeded());
                }
            }
            Json.objects(json, "items", shop.parts(), part -> {
                json.writeStringField("name", part.result().item().name());
                Json.number(json, "load", part.use().work() / shop.channels());
            });
        });
    }

    private static void shops(JsonGenerator json, Result result, Json.Element<ShopResult> measures) throws IOException {
        List<ShopResult> shops = result.shops();
        if (!shops.isEmpty()) {
            Json.objects(json, "shops", shops, shop -> {
                json.writeStringField("name", shop.id().name());
                json.writeStringField("base", shop.id().site().baseName().orElse(null));
                json.writeNumberField("channels", shop.channels());
                Json.number(json, "load", shop.load());
                measures.write(shop);
            });
        }
    }

    private static void action(JsonGenerator json, Action action) throws IOException {
        json.writeStringField("item", action.item().name());
        json.writeStringField("kind", action.kind().key());
        json.writeStringField("from", baseName(action.from()));
        json.writeStringField("to", baseName(action.to()));
        json.writeNumberField("quantity", action.quantity());
        Json.number(json, "price", action.price());
        Json.number(json, "unitPrice", action.item().part().unitPrice().orElse(Double.NaN));
    }

    private static @Nullable String baseName(Optional<SiteResult> site) {
        return site.flatMap(each -> each.site().baseName()).orElse(null);
    }

    private static void item(JsonGenerator json, ItemResult item) throws IOException {
        SiteResult depot = SiteResult.depot(item);
        json.writeStringField("name", item.item().name());
        json.writeStringField("status", item.status().key());
        json.writeBooleanField("approximate", item.approximate());
        Json.number(json, "cost", depot.running(depot.planned(Plan::cost)));
        Json.number(json, "lowerBound", depot.running(item.lowerBound().orElse(Double.NaN)));
        Json.number(json, "replacementSpend", depot.planned(Plan::replacementSpend));
        if (item.fixedLevels().isPresent()) {
            Json.number(
                    json,
                    "fixedLevelsCost",
                    depot.running(item.fixedLevels().get().ownShare()));
        }
        if (item.item().part().isUncertain()) {
            Json.number(json, "rateSpread", item.item().part().rateSpread());
        }
        warnings(json, Warnings.of(item).stream().map(FiledWords::warning).toList());
        json.writeObjectFieldStart("depot");
        stock(json, depot);
        Json.number(json, "utilization", depot.planned(Plan::depotUtilization));
        Json.number(
                json,
                "cost",
                depot.running(
                        depot.isSurplus() ? depot.planned(plan -> plan.channelCost(depot.index())) : depot.cost()));
        SupplyJson.supply(json, depot);
        json.writeEndObject();
        Json.objects(json, "bases", SiteResult.supplied(item).toList(), site -> base(json, site));
        SupplyJson.breakdown(json, item);
        List<SiteResult> surplus =
                SiteResult.all(item).filter(SiteResult::isSurplus).toList();
        if (!surplus.isEmpty()) {
            Json.objects(json, "surplus", surplus, site -> {
                json.writeStringField("base", site.site().baseName().orElse(null));
                json.writeNumberField("owned", site.owned());
                Json.number(json, "spares", site.spares());
                Json.number(json, "cost", site.holding());
            });
        }
        if (!item.bottlenecks().isEmpty()) {
            Json.objects(json, "bottlenecks", item.bottlenecks(), shop -> {
                json.writeStringField("base", shop.site().baseName().orElse(null));
                Json.number(json, "load", shop.load());
                Json.number(json, "fillRateCeiling", shop.ceiling());
                json.writeNumberField("channelsNeeded", shop.channelsNeeded());
                Json.number(json, "repairRateNeeded", shop.rateNeeded());
            });
        }
        if (!item.descent().isEmpty()) {
            json.writeNumberField("iterations", item.descent().size());
            Json.objects(json, "descent", item.descent(), step -> {
                json.writeFieldName("spares");
                json.writeArray(step.stock().levels(step.size()), 0, step.size());
                Json.number(json, "cost", depot.running(step.cost()));
            });
        }
    }

    static void write(JsonGenerator json, SimulationCheck check, long seed) throws IOException {
        json.writeStringField("method", "simulation");
        json.writeStringField("timeUnit", check.computed().info().timeUnit().key());
        json.writeNumberField("seed", seed);

        estimate(json, "totalCost", !Units.of(check.computed()).hasRunningCosts() ? Estimate.NONE : check.totalCost());
        Json.objects(json, "items", check.simulated(), item -> simulated(json, item));
        shops(json, check.computed(), shop -> estimate(json, "wait", check.wait(shop.id())));
    }

    private static void simulated(JsonGenerator json, Simulated seen) throws IOException {
        ItemResult given = ItemResult.without(seen.item(), Method.EXACT, Status.EVALUATED, List.of());
        json.writeStringField("name", seen.item().name());
        json.writeStringField("status", Status.EVALUATED.key());
        boolean costed = seen.item().costBasis() == CostBasis.RUNNING_COST;
        estimate(json, "cost", costed ? seen.cost() : Estimate.NONE);
        json.writeNumberField("events", seen.events());
        warnings(json, Warnings.of(seen));
        json.writeObjectFieldStart("depot");
        json.writeNumberField(
                "spares", seen.item().part().depotLevel(seen.item().owned()));
        Json.number(json, "channels", SiteResult.depot(given).channels());
        estimate(json, "utilization", seen.depotUtilization());
        shelf(json, seen, seen.item().part().root());
        json.writeEndObject();
        Json.objects(json, "bases", SiteResult.supplied(given).toList(), site -> {
            Simulated.AtBase base = seen.at(site.index());
            json.writeStringField("name", site.name());
            SupplyJson.supplier(json, site);
            json.writeNumberField("spares", site.owned());
            Json.number(json, "channels", site.channels());
            estimate(json, "fillRate", base.fillRate());
            estimate(json, "demandFillRate", base.demandFillRate());
            estimate(json, "protection", base.protection());
            estimate(json, "expectedBackorders", base.expectedBackorders());
            estimate(json, "availability", base.availability());
            estimate(json, "cost", costed ? base.cost() : Estimate.NONE);
            if (site.pool().isPresent()) {
                estimate(json, "ownFillRate", base.ownFillRate());
                estimate(json, "loans", base.loans());
            }
            shelf(json, seen, site.index());
        });
        SupplyJson.breakdown(json, given);
    }

    private static void shelf(JsonGenerator json, Simulated seen, int point) throws IOException {
        if (!seen.shelves().isEmpty()) {
            json.writeObjectFieldStart("supply");
            estimate(json, "fillRate", seen.shelves().get(point).fillRate());
            estimate(json, "backorders", seen.shelves().get(point).backorders());
            json.writeEndObject();
        }
    }

    /** A table as an array of objects. A blank cell is null. */
    static void rows(JsonGenerator json, String key, Table table) throws IOException {
        Json.objects(json, key, IntStream.range(0, table.rows()).boxed().toList(), row -> {
            for (Table.Column column : table.columns()) {
                Value value = column.at(row);
                if (value instanceof Value.Amount amount) {
                    Json.number(json, column.key(), amount.number());
                } else {
                    json.writeStringField(column.key(), Value.filed(value).isEmpty() ? null : Value.filed(value));
                }
            }
        });
    }

    private static void base(JsonGenerator json, SiteResult site) throws IOException {
        json.writeStringField("name", site.name());
        SupplyJson.supplier(json, site);
        stock(json, site);
        Json.number(json, "fillRate", site.fillRate());
        Json.number(json, "demandFillRate", site.service(ServiceLevel::demandFillRate));
        json.writeStringField(
                "targetMeasure", site.isBase() ? site.terms().measure().key() : null);
        Json.number(json, "protection", site.service(ServiceLevel::protection));
        Json.number(json, "expectedBackorders", site.service(ServiceLevel::expectedBackorders));
        Json.number(json, "availability", site.service(ServiceLevel::availability));
        Json.number(json, "cost", site.running(site.cost()));
        SupplyJson.supply(json, site);
        if (site.pool().isPresent()) {
            json.writeStringField("pool", site.pool().get().name());
            Json.number(json, "ownFillRate", site.service(ServiceLevel::ownFillRate));
            Json.number(json, "loans", site.service(ServiceLevel::loans));
        }
    }

    private static void stock(JsonGenerator json, SiteResult site) throws IOException {
        // Spares that cannot be used at their site are listed under "surplus" alone.
        Json.number(json, "spares", site.isSurplus() ? site.planned(plan -> 0) : site.spares());
        json.writeNumberField("owned", site.isSurplus() ? 0 : site.owned());
        Json.number(json, "channels", site.channels());
        Json.number(json, "load", site.load());
        if (site.shop().isPresent()) {
            json.writeStringField("shop", site.shop().get().id().name());
        }
        if (site.isFixed()) {
            json.writeBooleanField("fixed", true);
        }
    }

    static void estimate(JsonGenerator json, String key, Estimate estimate) throws IOException {
        Json.number(json, key, estimate.mean());
        Json.number(json, key + "HalfWidth", estimate.halfWidth());
    }

    static void warnings(JsonGenerator json, List<String> warnings) throws IOException {
        json.writeFieldName("warnings");
        json.writeArray(warnings.toArray(String[]::new), 0, warnings.size());
    }
}
