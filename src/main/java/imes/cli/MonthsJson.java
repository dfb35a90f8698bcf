package imes.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import imes.analysis.time.ServiceCourse;
import imes.analysis.time.ShopCourse;
import imes.analysis.time.SiteMonth;
import imes.analysis.time.Stocking;
import imes.analysis.time.Timeline;
import imes.io.file.Json;
import imes.model.Part;
import imes.model.Site;
import imes.model.StockPoint;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.ServiceLevel;
import imes.wording.MonthNames;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The {@code months} of a schedule's JSON. Their items have a result's fields, and their costs are for one time unit, as a result's are. */
final class MonthsJson {
    private final JsonGenerator json;
    private final Timeline timeline;
    private final boolean planned;
    private final Map<ShopCourse.Shop, ShopCourse> shops = new HashMap<>();
    private final Map<String, double[]> sparesLeft = new HashMap<>();

    /** @param planned whether a plan was asked for */
    MonthsJson(JsonGenerator json, Timeline timeline, boolean planned) {
        this.json = json;
        this.timeline = timeline;
        this.planned = planned;
        timeline.shops().forEach(shop -> shops.put(shop.shop(), shop));
        timeline.lastOrders().forEach(order -> sparesLeft.put(order.item().name(), order.sparesLeft()));
    }

    void write() throws IOException {
        MonthNames names = new MonthNames(timeline.horizon());
        List<ShopCourse> shared =
                timeline.shops().stream().filter(shop -> shop.shop().shared()).toList();
        Json.objects(
                json,
                "months",
                IntStream.range(0, timeline.horizon().months()).boxed().toList(),
                month -> {
                    json.writeStringField("month", names.key(month));
                    totals(timeline.shown(), month);
                    if (planned) {
                        json.writeObjectFieldStart("held");
                        totals(timeline.held(), month);
                        json.writeEndObject();
                    }
                    if (!shared.isEmpty()) {
                        Json.objects(json, "shops", shared, shop -> {
                            json.writeStringField("name", shop.shop().name());
                            json.writeStringField(
                                    "base", shop.shop().site().baseName().orElse(null));
                            Json.number(json, "load", shop.months().get(month).load());
                            Json.number(
                                    json, "backlog", shop.months().get(month).backlog());
                        });
                    }
                    Json.objects(json, "items", timeline.schedule().items(), part -> item(part, month));
                });
    }

    private void totals(ServiceCourse side, int month) throws IOException {
        Json.number(json, "demandFillRate", side.month(month).removalsMet());
        json.writeNumberField("missedTargets", side.missedIn(month));
        if (!side.classes().isEmpty()) {
            Json.objects(json, "classes", side.classes().entrySet(), each -> {
                json.writeStringField("name", each.getKey().name());
                Json.number(json, "groupFillRate", each.getKey().fillRate());
                Json.number(json, "fillRate", each.getValue().get(month));
            });
        }
    }

    private void item(ItemSchedule part, int month) throws IOException {
        json.writeStringField("name", part.item().name());
        json.writeStringField("status", ScheduleJson.status(part, planned).key());
        Optional<Course> course = Stocking.PLANNED.of(part);
        json.writeBooleanField(
                "approximate",
                course.filter(each -> each.followed() || !each.approximations().isEmpty())
                        .isPresent());
        List<SiteMonth> sites = SiteMonth.of(part, month);
        double[] left = sparesLeft.get(part.item().name());
        int levels = course.map(each -> each.month(month).stock().total()).orElse(0);
        double share = left == null || levels == 0 ? 1 : left[month] / levels;
        Json.number(
                json,
                "cost",
                sites.stream()
                        .mapToDouble(site -> site.cost(Stocking.PLANNED, share))
                        .sum());
        if (part.item().part().scraps()) {
            Json.number(json, "scrapped", sites.get(0).figure(Stocking.PLANNED, Course.Month::scrapped));
        }
        if (left != null) {
            Json.number(json, "sparesLeft", left[month]);
        }
        json.writeObjectFieldStart("depot");
        stock(sites.get(0), share);
        json.writeEndObject();
        Json.objects(json, "bases", sites.stream().filter(SiteMonth::isSupplied).toList(), site -> base(site, share));
        List<SiteMonth> surplus = sites.stream()
                .filter(site -> !site.point().holdsStock() && site.owned() > 0)
                .toList();
        if (!surplus.isEmpty()) {
            Json.objects(json, "surplus", surplus, site -> {
                json.writeStringField("base", site.point().site().baseName().orElse(null));
                json.writeNumberField("owned", site.owned());
                Json.number(json, "spares", site.level(Stocking.PLANNED));
            });
        }
    }

    /** A hub is named only where there is one. */
    static void place(JsonGenerator json, Part part, StockPoint point) throws IOException {
        json.writeStringField("name", point.name());
        if (part.isNetworked()) {
            json.writeStringField(
                    "supplier", point.site().supplier().flatMap(Site::baseName).orElse(null));
        }
    }

    private void base(SiteMonth site, double share) throws IOException {
        place(json, site.part().item().part(), site.point());
        json.writeNumberField("operating", site.operating());
        stock(site, share);
        json.writeStringField(
                "targetMeasure", site.point().runs() ? site.terms().measure().key() : null);
        service(site, Stocking.PLANNED);
        Json.number(json, "availability", site.service(Stocking.PLANNED, ServiceLevel::availability));
        if (site.point().pool().isPresent()) {
            json.writeStringField("pool", site.point().pool().get().name());
            Json.number(json, "ownFillRate", site.service(Stocking.PLANNED, ServiceLevel::ownFillRate));
            Json.number(json, "loans", site.service(Stocking.PLANNED, ServiceLevel::loans));
        }
        if (planned && site.operating() > 0) {
            json.writeObjectFieldStart("held");
            service(site, Stocking.HELD);
            json.writeEndObject();
        }
    }

    private void service(SiteMonth site, Stocking stocking) throws IOException {
        Json.number(json, "fillRate", site.service(stocking, ServiceLevel::fillRate));
        Json.number(json, "demandFillRate", site.service(stocking, ServiceLevel::demandFillRate));
        Json.number(json, "protection", site.service(stocking, ServiceLevel::protection));
        Json.number(json, "expectedBackorders", site.service(stocking, ServiceLevel::expectedBackorders));
    }

    private void stock(SiteMonth site, double share) throws IOException {
        // Spares that cannot be used at their site are listed under "surplus" alone.
        boolean usable = site.point().holdsStock();
        Json.number(json, "spares", usable ? site.level(Stocking.PLANNED) : 0);
        json.writeNumberField("owned", usable ? site.owned() : 0);
        Json.number(json, "cost", usable ? site.cost(Stocking.PLANNED, share) : Double.NaN);
        ShopCourse shop = shops.get(ShopCourse.Shop.at(site.part().item().part(), site.index()));
        if (shop != null) {
            json.writeNumberField("channels", shop.channels());
            Json.number(json, "load", shop.months().get(site.month()).load());
            Json.number(
                    json,
                    "backlog",
                    site.figure(
                            Stocking.PLANNED,
                            state -> state.points().get(site.index()).backlog()));
            if (shop.shop().shared()) {
                json.writeStringField("shop", shop.shop().name());
            }
        }
    }
}
