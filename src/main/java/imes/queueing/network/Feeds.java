package imes.queueing.network;

import imes.model.Stock;
import imes.model.StockPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/** Finds the stages of a family that have to be followed, and what flows into each. */
record Feeds(FamilyTimeline timeline, RateCase rates, SpanPast past) {

    /** In an order that is the same for every span. A loss is listed from the start, with no flow until its time comes. */
    List<Stage> stages() {
        List<Stage> stages = new ArrayList<>();
        for (int index = 0; index < rates.graph().size(); index++) {
            Node node = rates.graph().at(index);
            for (int point : node.points()) {
                if (node.part().repairs(point) > 0 && channels(node, point).isPresent()) {
                    stages.add(new Stage.Shop(index, point));
                }
            }
            if (node.isDepot()
                    && timeline.members().get(node.member()).firstUnreplaced().isPresent()) {
                stages.add(new Stage.Loss(index, OptionalInt.empty()));
                node.claims().stream()
                        .filter(claim -> claim.scrapFlow() > 0)
                        .forEach(claim -> stages.add(new Stage.Loss(claim.claimant(), OptionalInt.of(claim.id()))));
            }
        }
        return stages;
    }

    private OptionalInt channels(Node node, int point) {
        return timeline.members().get(node.member()).item().owned().channels(point);
    }

    /** {@code owed} has what each claim is taken to be owed. */
    Feed of(Stage stage, Feedback feedback, double[][] owed, Stock[] stocks, double[] weights) {
        Node node = rates.graph().at(stage.node());
        Stock stock = stocks[node.member()];
        OwnStages rest = OwnStages.of(node, feedback.claimants(node, stock), rates.after(past.without(stage)), stocks);
        double[] elsewhere = rest.weights();
        for (Claim claim : node.sources()) {
            elsewhere = Counts.sum(elsewhere, owed[claim.id()], rates.meter());
        }
        Inlet inlet = new Inlet(elsewhere, node.level(stock), rest.claimants(), rest.throughput());
        Feed feed = stage instanceof Stage.Shop shop
                ? intoShop(node, shop.point(), inlet, weights)
                : intoScrap(node, ((Stage.Loss) stage).claim(), inlet, weights);
        double more = past.fading(node).moreOrders(rest.claimants(), node.level(stock));
        return more > 0 ? feed.runningMore(more) : feed;
    }

    private Feed intoShop(Node node, int point, Inlet inlet, double[] weights) {
        StockPoint facts = node.part().point(point);
        double repairs = node.part().repairs(point);
        double month = timeline.monthLength();
        return new Feed(
                node.part(),
                node.member(),
                point,
                facts.shop(),
                channels(node, point).orElseThrow(),
                facts.work(1) / month,
                1 + node.excess() * repairs / node.orders(),
                node.inbound() / repairs / month,
                arriving(node, point),
                inlet,
                weights,
                0);
    }

    /** The units that reach a shop in a month, together with those that are removed at a time and travel for the mean time. */
    private DoubleUnaryOperator arriving(Node node, int point) {
        double month = timeline.monthLength();
        double meanTravel = node.inbound() / node.part().repairs(point);
        FailedUnits failed = new FailedUnits(timeline, rates);
        if (failed.passAHub(node)) {
            return time ->
                    month * failed.repairedAt(node, (removals, travel) -> inMonth(removals, time, travel - meanTravel));
        }
        if (past.hasDistantSites(node)) {
            return time -> month * fromDistantSites(node, meanTravel, time);
        }
        return time -> month * timeline.repairs(node.member(), point, rates.factors(), flow -> flow.at(time));
    }

    private double fromDistantSites(Node depot, double meanTravel, double time) {
        double units = 0;
        for (Claim claim : depot.claims()) {
            units += past.flow(claim, flow -> inMonth(flow, time, claim.inbound() - meanTravel))
                    * claim.repairFlow()
                    / claim.flow();
        }
        return units;
    }

    /** The mean of a flow over the month of a time, moved back by so many time units. */
    private double inMonth(Monthly flow, double time, double earlier) {
        double from = Math.floor(time) - earlier / timeline.monthLength();
        return flow.sumTo(from + 1) - flow.sumTo(from);
    }

    private Feed intoScrap(Node node, OptionalInt only, Inlet inlet, double[] weights) {
        List<Claim> claims = only.isEmpty()
                ? node.claims()
                : node.sources().stream()
                        .filter(claim -> claim.id() == only.getAsInt())
                        .toList();
        double scrapped = claims.stream().mapToDouble(Claim::scrapFlow).sum();
        // A last order need not cover the months that are followed beyond the horizon.
        int end = timeline.members().get(0).months().size();
        DoubleUnaryOperator flow = time -> claims.stream()
                .filter(claim -> time >= past.firstUnreplaced(claim) && time < end)
                .mapToDouble(claim -> timeline.monthLength()
                        * past.flow(claim, each -> each.at(time))
                        * claim.scrapFlow()
                        / claim.flow())
                .sum();
        double ratio = scrapped == 0 ? 1 : 1 + node.excess() * scrapped / node.orders();
        return new Feed(
                node.part(),
                node.member(),
                node.points().get(0),
                Optional.empty(),
                0,
                1,
                ratio,
                0,
                flow,
                inlet,
                weights,
                0);
    }
}
