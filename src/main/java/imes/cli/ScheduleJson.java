package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.time.LastOrder;
import imes.analysis.time.Miss;
import imes.analysis.time.Order;
import imes.analysis.time.ShopCourse;
import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.io.file.Json;
import imes.model.TimedScenario;
import imes.presentation.ScheduleText;
import imes.result.ItemSchedule;
import imes.result.Method;
import imes.result.SpareMove;
import imes.result.Status;
import imes.wording.MonthNames;
import java.io.IOException;

/** A schedule as JSON, written as it goes. Scripts depend on these names: add to them, but never change one. */
final class ScheduleJson {
    private final JsonGenerator json;
    private final Timeline timeline;
    private final MonthNames names;

    ScheduleJson(JsonGenerator json, Timeline timeline) {
        this.json = json;
        this.timeline = timeline;
        names = new MonthNames(timeline.horizon());
    }

    /** @param planned whether a plan was asked for */
    static Status status(ItemSchedule part, boolean planned) {
        if (part.held().isEmpty()) {
            return Status.REFUSED;
        }
        return !planned ? Status.EVALUATED : part.planned().isPresent() ? Status.FEASIBLE : Status.UNREACHABLE;
    }

    static void heading(JsonGenerator json, String method, TimedScenario scenario) throws IOException {
        json.writeStringField("method", method);
        json.writeStringField("timeUnit", scenario.info().timeUnit().key());
        json.writeObjectFieldStart("horizon");
        json.writeStringField("from", scenario.horizon().from().toString());
        json.writeStringField("to", scenario.horizon().to().toString());
        json.writeEndObject();
    }

    void write(boolean holdStock) throws IOException {
        heading(json, Method.EXACT.key(), timeline.schedule().scenario());
        ScheduleText text = new ScheduleText(timeline);
        json.writeStringField("summary", text.summary());
        json.writeStringField(
                "firstMiss",
                timeline.held().firstMiss().map(miss -> names.key(miss.from())).orElse(null));
        Json.number(json, "purchaseTotal", timeline.spend().orders());
        Json.number(json, "replacementSpend", timeline.spend().scrap());
        ResultJson.warnings(json, text.concerns());
        Json.objects(json, "items", timeline.schedule().items(), part -> {
            json.writeStringField("name", part.item().name());
            json.writeStringField("status", status(part, !holdStock).key());
            ResultJson.warnings(json, ScheduleText.warnings(part));
        });
        Json.objects(json, "orders", timeline.orders(), this::order);
        Json.objects(json, "moves", timeline.moves(), this::move);
        Json.objects(json, "years", timeline.years(), this::year);
        Json.objects(json, "misses", timeline.shown().misses(), this::miss);
        Json.objects(json, "unreplacedScrap", timeline.unreplaced(), each -> {
            json.writeStringField("item", each.item().name());
            json.writeStringField("from", names.key(each.from()));
            json.writeNumberField("most", each.most());
            Json.number(json, "units", each.units());
            Json.number(json, "saving", each.saving());
        });
        Json.objects(json, "lastOrders", timeline.lastOrders(), order -> {
            json.writeStringField("item", order.item().name());
            json.writeStringField("month", names.key(order.month()));
            json.writeNumberField("spares", order.spares());
            Json.number(json, "scrapped", order.scrapped());
            outcome(order.outcome());
            Json.objects(json, "around", order.around(), this::outcome);
        });
        Json.objects(json, "shops", timeline.shops(), this::shop);
        new MonthsJson(json, timeline, !holdStock).write();
    }

    private void order(Order order) throws IOException {
        json.writeStringField("item", order.item().name());
        json.writeStringField("to", order.purchase().to().baseName().orElse(null));
        json.writeNumberField("quantity", order.quantity());
        json.writeStringField("orderIn", names.key(order.purchase().orderIn()));
        json.writeStringField("neededIn", names.key(order.purchase().neededIn()));
        json.writeStringField("arrivesIn", names.key(order.purchase().arrivesIn()));
        Json.number(json, "price", order.price());
        Json.number(json, "unitPrice", order.item().part().unitPrice().orElse(Double.NaN));
        json.writeBooleanField("late", order.isLate());
        json.writeBooleanField("last", order.isLast());
    }

    /** Null stands for the depot, so a release has no {@code to} at all. */
    private void move(Timeline.Move each) throws IOException {
        SpareMove move = each.move();
        json.writeStringField("item", each.item().name());
        json.writeStringField("kind", each.isRelease() ? "release" : "move");
        json.writeStringField("from", move.from().baseName().orElse(null));
        if (move.to().isPresent()) {
            json.writeStringField("to", move.to().get().baseName().orElse(null));
        }
        json.writeNumberField("quantity", move.quantity());
        json.writeStringField("month", names.key(move.month()));
        if (each.isRelease() && each.countsScrap()) {
            Json.number(json, "afterScrap", each.units());
        }
    }

    private void year(Spend.Year year) throws IOException {
        Spend spend = year.spend();
        json.writeNumberField("year", year.year());
        json.writeNumberField("months", year.months());
        Json.number(json, "spend", spend.orders());
        json.writeNumberField("quantity", spend.bought());
        json.writeNumberField("unpriced", spend.unpriced());
        Json.number(json, "replacementSpend", spend.scrap());
        Json.number(json, "holding", spend.totals().holding());
        Json.number(json, "shortage", spend.totals().shortage());
        Json.number(json, "loanCost", spend.totals().loans());
    }

    private void miss(Miss miss) throws IOException {
        json.writeStringField(miss.base().isPresent() ? "item" : "class", miss.name());
        if (miss.base().isPresent()) {
            json.writeStringField("base", miss.base().get());
        }
        json.writeStringField("from", names.key(miss.from()));
        json.writeStringField("to", names.key(miss.to()));
        Json.number(json, "target", miss.target());
        Json.number(json, "reached", miss.reached());
        json.writeStringField("worstIn", names.key(miss.worstIn()));
        json.writeStringField("cause", Converters.key(miss.cause()));
    }

    private void outcome(LastOrder.Outcome outcome) throws IOException {
        json.writeNumberField("quantity", outcome.quantity());
        Json.number(json, "price", outcome.price());
        Json.number(json, "runOutChance", outcome.runOut());
        Json.number(json, "leftOver", outcome.leftOver());
    }

    private void shop(ShopCourse shop) throws IOException {
        json.writeStringField(
                shop.shop().shared() ? "name" : "item", shop.shop().name());
        json.writeStringField("base", shop.shop().site().baseName().orElse(null));
        json.writeNumberField("channels", shop.channels());
        Json.number(json, "highestLoad", shop.peak().load());
        Json.number(json, "longestBacklog", shop.longestBacklog());
        if (shop.overload().isPresent()) {
            json.writeStringField(
                    "overloadedFrom", names.key(shop.overload().get().from()));
            json.writeNumberField("channelsNeeded", shop.overload().get().channelsNeeded());
        }
    }
}
