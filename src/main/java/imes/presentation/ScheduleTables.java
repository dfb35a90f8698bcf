package imes.presentation;

import imes.analysis.time.LastOrder;
import imes.analysis.time.Miss;
import imes.analysis.time.Order;
import imes.analysis.time.ShopCourse;
import imes.analysis.time.Spend;
import imes.analysis.time.Timeline;
import imes.analysis.time.UnreplacedScrap;
import imes.model.ShopId;
import imes.model.Site;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.MonthNames;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A schedule's tables. Scripts depend on their keys. */
public record ScheduleTables(Timeline timeline) {
    private static final String ORDERS = "Order list";
    private static final String MOVES = "Moves and releases";
    private static final String LAST_ORDERS = "Last orders";
    static final String LAST_ORDER_OF = "Last order of ";

    /** Whether a title is that of a table whose quantities could be taken for stock. */
    public static boolean listsQuantities(String title) {
        return List.of(ORDERS, MOVES, LAST_ORDERS).contains(title) || title.startsWith(LAST_ORDER_OF);
    }

    private MonthNames names() {
        return new MonthNames(timeline.horizon());
    }

    private String currency() {
        return timeline.units().currency();
    }

    public MonthlyTables monthly() {
        return new MonthlyTables(timeline);
    }

    /** What to do, and then what it brings. Those with no rows are left out, and so are the long monthly ones. */
    public List<Table> all() {
        return Stream.of(
                        orders(),
                        moves(),
                        unreplaced(),
                        lastOrders(),
                        years(),
                        monthly().months(),
                        misses(),
                        shops())
                .filter(table -> table.rows() > 0)
                .toList();
    }

    public Table orders() {
        MonthNames names = names();
        return Table.of(ORDERS, timeline.orders())
                .text("orderIn", "Order in", order -> names.key(order.purchase().orderIn()))
                .text("item", "Part", order -> order.item().name())
                .text("description", "Description", order -> order.item().part().description())
                .text("to", "For", order -> order.purchase().to().name())
                .number("quantity", "Quantity", NumberStyle.COUNT, Order::quantity)
                .money(
                        "unitPrice",
                        "Unit price",
                        currency(),
                        order -> order.item().part().unitPrice().orElse(Double.NaN))
                .money("price", "Price", currency(), Order::price)
                .text(
                        "neededIn",
                        "Needed in",
                        order -> names.key(order.purchase().neededIn()))
                .text(
                        "arrivesIn",
                        "Arrives in",
                        order -> names.key(order.purchase().arrivesIn()))
                .text("note", "Note", ScheduleTables::note, Order::isLate)
                .build();
    }

    private static String note(Order order) {
        List<String> notes = new ArrayList<>();
        if (order.isLate()) {
            notes.add("late: order now");
        }
        if (order.isLast()) {
            notes.add(
                    order.item().purchasing().lastOrder().orElseThrow() < 0
                            ? "last order, taken as on hand"
                            : "last order");
        }
        if (order.lacksLeadTime()) {
            notes.add("no lead time");
        }
        return Words.capitalized(String.join("; ", notes));
    }

    public Table moves() {
        MonthNames names = names();
        return Table.of(MOVES, timeline.moves())
                .text("month", "Month", each -> names.key(each.move().month()))
                .words(
                        "kind",
                        "Action",
                        each -> each.isRelease() ? Value.term("Release", "release") : Value.term("Move", "move"))
                .text("item", "Part", each -> each.item().name())
                .text("description", "Description", each -> each.item().part().description())
                .text("from", "From", each -> each.move().from().name())
                .text("to", "To", each -> each.move().to().map(Site::name).orElse(""))
                .number(
                        "quantity",
                        "Quantity",
                        NumberStyle.COUNT,
                        each -> each.move().quantity())
                .text("note", "Note", ScheduleTables::afterScrap)
                .build();
    }

    private static String afterScrap(Timeline.Move each) {
        if (!each.countsScrap()) {
            return "";
        }
        if (each.madeUpBy().isPresent()) {
            return "In full; take any that are missing from "
                    + each.madeUpBy().get().name();
        }
        return each.isRelease()
                ? "About " + Numbers.fixed(each.units(), 0) + ", after scrap"
                : "Or as many as scrap has left";
    }

    public Table unreplaced() {
        MonthNames names = names();
        return Table.of("Scrap not to replace", timeline.unreplaced())
                .text("item", "Part", each -> each.item().name())
                .text("description", "Description", each -> each.item().part().description())
                .text("from", "From", each -> names.key(each.from()))
                .number("most", "At most", NumberStyle.COUNT, UnreplacedScrap::most)
                .number("units", "Expected", NumberStyle.ROUGH, UnreplacedScrap::units)
                .estimate("saving", "Saving", currency(), UnreplacedScrap::saving)
                .build();
    }

    public Table lastOrders() {
        MonthNames names = names();
        Table.Builder<LastOrder> table = Table.of(LAST_ORDERS, timeline.lastOrders())
                .text("item", "Part", each -> each.item().name())
                .text("description", "Description", each -> each.item().part().description())
                .text("month", "Last order", each -> names.key(each.month()))
                .number("quantity", "Quantity", NumberStyle.COUNT, LastOrder::quantity)
                .money("price", "Price", currency(), each -> each.outcome().price())
                .number("sparesInAll", "Spares in all", NumberStyle.COUNT, LastOrder::spares)
                .number("scrapped", "Scrap to cover", NumberStyle.ROUGH, LastOrder::scrapped);
        return LastOrderTables.withRisks(table, LastOrder::outcome).build();
    }

    public Table years() {
        boolean planned = timeline.planned().isPresent();
        boolean scraps = timeline.spend().scrap() != 0;
        boolean loans = timeline.spend().totals().loans() > 0;
        return Table.of("Spend by year", timeline.years())
                .text("year", "Year", year -> String.valueOf(year.year()))
                .number("months", "Months", NumberStyle.COUNT, Spend.Year::months)
                .number(
                        "toBuy",
                        "Spares ordered",
                        NumberStyle.COUNT,
                        year -> planned ? (double) year.spend().bought() : Double.NaN)
                .value(
                        "spend",
                        "Orders",
                        currency(),
                        year -> planned ? money(year.spend().orders(), NumberStyle.MONEY) : Value.BLANK)
                .value(
                        "replacementSpend",
                        "Replacing scrap",
                        currency(),
                        year -> scraps ? money(year.spend().scrap(), NumberStyle.ESTIMATE) : Value.BLANK)
                .estimate(
                        "holding",
                        "Holding",
                        currency(),
                        year -> year.spend().totals().holding())
                .estimate(
                        "loanCost",
                        "Loans",
                        currency(),
                        year -> loans ? year.spend().totals().loans() : Double.NaN)
                .estimate(
                        "shortage",
                        "Shortage",
                        currency(),
                        year -> year.spend().totals().shortage())
                .build();
    }

    private static Value money(double sum, NumberStyle style) {
        return Double.isNaN(sum) ? Value.NOT_KNOWN : Value.of(sum, style);
    }

    /** Of the plan or, with none, of today's stock. */
    public Table misses() {
        MonthNames names = names();
        boolean planned = timeline.planned().isPresent();
        return Table.of(
                        planned ? "Targets that the plan misses" : "Targets that today's stock misses",
                        timeline.shown().misses())
                .text("item", "Part or class", miss -> miss.base().isPresent() ? miss.name() : "Class " + miss.name())
                .text("base", "Base", miss -> miss.base().orElse(""))
                .text("from", "From", miss -> names.key(miss.from()))
                .text("to", "To", miss -> names.key(miss.to()))
                .number("target", "Target", NumberStyle.TARGET, Miss::target)
                .number("reached", "Lowest", NumberStyle.FINE_PERCENT, Miss::reached)
                .text("worstIn", "In", miss -> names.key(miss.worstIn()))
                .text("cause", "Why", miss -> planned ? cause(miss.cause()) : "")
                .build();
    }

    private static String cause(Miss.Cause cause) {
        return switch (cause) {
            case NOT_PLANNED -> "No plan";
            case LATE_ORDER -> "Late order";
            case DELIVERY_DUE -> "Delivery still due";
            case LEAD_TIME -> "No order comes in time";
            case FIXED_LEVEL -> "Fixed level";
            case SETTLING -> "Backlog from today's stock";
            case OUT_OF_REACH -> "No stock found";
        };
    }

    /** Such as "Avionics, depot"; a part's own shop has the part's name. */
    public static String name(ShopCourse shop) {
        return Labels.brief(new ShopId(shop.shop().name(), shop.shop().site()));
    }

    /** Each shop at its busiest. */
    public Table shops() {
        MonthNames names = names();
        return Table.of("Shops at their busiest", timeline.shops())
                .text("shop", "Shop", ScheduleTables::name)
                .number("channels", "Repair benches", NumberStyle.COUNT, ShopCourse::channels)
                .number(
                        "load",
                        "Highest load",
                        NumberStyle.PERCENT,
                        shop -> shop.peak().load())
                .text("month", "In", shop -> names.key(shop.peakMonth()))
                .number("backlog", "Longest backlog", NumberStyle.TENTHS, ShopCourse::longestBacklog)
                .text(
                        "overloadedFrom",
                        "Overloaded from",
                        shop -> shop.overload()
                                .map(over -> names.key(over.from()))
                                .orElse(""),
                        shop -> shop.overload().isPresent())
                .number(
                        "channelsNeeded",
                        "Benches needed",
                        NumberStyle.COUNT,
                        shop -> shop.overload()
                                .map(over -> (double) over.channelsNeeded())
                                .orElse(Double.NaN))
                .build();
    }
}
