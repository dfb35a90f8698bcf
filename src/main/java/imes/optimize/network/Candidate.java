package imes.optimize.network;

import imes.model.Objective;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.network.FamilyModel.NodeView;
import imes.queueing.network.Outlook;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One stock of a family with its score. A change to it is passed down the network, and each base answers with its best level. */
final class Candidate {
    /** One answer adds at most the spares that a base has, and so many. */
    private static final int MOST_ADDED = 40;

    /** After so many answers in a row the bases only add spares, so that the answers cannot go round in a circle. */
    private static final int FREE_ANSWERS = 3;

    private static final int MOST_ANSWERS = 12;

    private final Layout layout;
    private final Outlook outlook;
    private final Score[] scores;
    private Score score = Score.ZERO;

    private Candidate(Layout layout, Outlook outlook, Score[] scores) {
        this.layout = layout;
        this.outlook = outlook;
        this.scores = scores;
    }

    /** Its score is the model's own. That of a candidate made from it is an estimate. */
    static Candidate measured(Layout layout, List<Stock> stocks) {
        return scored(layout, layout.model.at(stocks));
    }

    /** The same stock under other costs. */
    Candidate in(Layout other) {
        return scored(other, outlook.copy());
    }

    private static Candidate scored(Layout layout, Outlook outlook) {
        Candidate candidate = new Candidate(layout, outlook, new Score[layout.nodes.size()]);
        Arrays.setAll(candidate.scores, candidate::scoreAt);
        return candidate.totalled();
    }

    Score score() {
        return score;
    }

    Outlook outlook() {
        return outlook;
    }

    List<Stock> stocks() {
        return outlook.stocks();
    }

    int valueOf(Layout.Choice choice) {
        return choice.in(outlook.stock(choice.member()));
    }

    boolean beats(Candidate other) {
        return score.beats(other.score);
    }

    /** With one choice made otherwise. A hub's own target may keep its level higher. */
    Candidate with(Layout.Choice choice, int value) {
        Candidate changed = copy();
        changed.outlook.set(choice.member(), choice.set(outlook.stock(choice.member()), value));
        for (int node : layout.reach(choice.node())) {
            changed.update(node, true);
        }
        return changed.totalled();
    }

    /** With one choice made otherwise, and no answer to it. */
    Candidate withOnly(Layout.Choice choice, int value) {
        Candidate changed = copy();
        changed.outlook.set(choice.member(), choice.set(outlook.stock(choice.member()), value));
        for (int node : layout.reach(choice.node())) {
            changed.outlook.gather(node);
            changed.scores[node] = changed.scoreAt(node);
            changed.outlook.passOn(node);
        }
        return changed.totalled();
    }

    /** With every base's answer to this stock. Unless {@code mayFall}, only those that miss a target answer. */
    Candidate answered(boolean mayFall) {
        Candidate changed = copy();
        for (int node = 0; node < scores.length; node++) {
            changed.update(node, mayFall);
        }
        return changed.totalled();
    }

    /** Measures it, and lets the bases answer until they keep their levels. */
    Candidate settled() {
        Candidate latest = measured(layout, stocks());
        Candidate best = latest;
        for (int answers = 0; answers < MOST_ANSWERS; answers++) {
            List<Stock> answer = latest.answered(answers < FREE_ANSWERS).stocks();
            if (answer.equals(latest.stocks())) {
                break;
            }
            latest = measured(layout, answer);
            best = latest.beats(best) ? latest : best;
        }
        return best;
    }

    /** With each level that is a choice raised, from the depot down, until an order waits there with no more than a chance. */
    Candidate covering(List<Layout.Choice> choices, ToDoubleFunction<Layout.Choice> chance) {
        Candidate changed = copy();
        Layout.@Nullable Choice[] byNode = new Layout.Choice[scores.length];
        BitSet reached = new BitSet();
        for (Layout.Choice choice : choices) {
            if (!choice.ofChannels()) {
                byNode[choice.node()] = choice;
                Arrays.stream(layout.reach(choice.node())).forEach(reached::set);
            }
        }
        for (int node = reached.nextSetBit(0); node >= 0; node = reached.nextSetBit(node + 1)) {
            Layout.Choice choice = byNode[node];
            if (choice != null) {
                changed.cover(choice, chance.applyAsDouble(choice));
            }
            changed.update(node, true);
        }
        return changed.totalled();
    }

    private void cover(Layout.Choice choice, double chance) {
        Stock stock = outlook.stock(choice.member());
        int level = choice.in(stock);
        // A depot's units away are other ones while it keeps no stock.
        outlook.set(choice.member(), choice.set(stock, choice.bounds().capped(Math.max(1, level))));
        outlook.gather(choice.node());
        while (level < choice.bounds().max() && outlook.chanceShort(choice.node(), level) > chance) {
            level++;
        }
        outlook.set(choice.member(), choice.set(stock, level));
    }

    private Candidate copy() {
        return new Candidate(layout, outlook.copy(), scores.clone());
    }

    private Candidate totalled() {
        double shortfall = 0;
        double cost = 0;
        double unmetCost = 0;
        for (Score each : scores) {
            unmetCost += each.unmetCost();
            shortfall += each.shortfall();
            cost += each.cost();
        }
        score = new Score(shortfall, cost, unmetCost);
        return this;
    }

    private void update(int index, boolean mayFall) {
        NodeView node = layout.nodes.get(index);
        outlook.gather(index);
        scores[index] = scoreAt(index);
        if (node.runs()) {
            meetTarget(index);
            if (mayFall && !node.supplies()) {
                findCheapest(index);
            }
        }
        outlook.passOn(index);
    }

    private void meetTarget(int index) {
        NodeView node = layout.nodes.get(index);
        int most = scores[index].meetsTargets()
                ? 0
                : MOST_ADDED + outlook.stock(node.member()).level(node.points().get(0));
        for (int added = 0; added < most && !scores[index].meetsTargets() && step(index, 1); added++) {
            scores[index] = scoreAt(index);
        }
    }

    /** A price on unmet demand makes the cost rise and fall again, so then every level that could be cheaper is tried. */
    private void findCheapest(int index) {
        NodeView node = layout.nodes.get(index);
        Terms terms = layout.task(index).objective().at(node.points().get(0));
        boolean everyLevel = terms.unmetCost() > 0;
        boolean fell = walk(index, -1, everyLevel);
        boolean sparesSave =
                everyLevel || terms.shortageCost() > 0 || node.points().size() > 1;
        if (sparesSave && (everyLevel || !fell)) {
            walk(index, 1, everyLevel);
        }
    }

    /** Leaves the best level that it meets. Returns whether that is another one. */
    private boolean walk(int index, int direction, boolean pastDearer) {
        NodeView node = layout.nodes.get(index);
        Stock start = outlook.stock(node.member());
        Stock best = start;
        int most = MOST_ADDED + start.level(node.points().get(0));
        for (int steps = 0; steps < most && step(index, direction); steps++) {
            Score tried = scoreAt(index);
            boolean better = direction < 0 ? !scores[index].beats(tried) : tried.beats(scores[index]);
            if (better) {
                scores[index] = tried;
                best = outlook.stock(node.member());
            } else if (!pastDearer
                    || !tried.meetsTargets()
                    || (direction > 0 && holding(index) >= scores[index].cost())) {
                break;
            }
        }
        outlook.set(node.member(), best);
        return !best.hasLevelsOf(start);
    }

    /** One spare more or fewer, if the bounds allow. In a pool it is at the base with the fewest, or most, for its units away. */
    private boolean step(int index, int direction) {
        NodeView node = layout.nodes.get(index);
        Task task = layout.task(index);
        Stock stock = outlook.stock(node.member());
        int chosen = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int point : node.points()) {
            int level = stock.level(point);
            if (task.levels(point).allows(level + direction)) {
                double need = node.points().size() == 1
                        ? 0
                        : direction * task.part().unitsAway(point, 1) / (level + direction / 2.0);
                chosen = need > highest ? point : chosen;
                highest = Math.max(highest, need);
            }
        }
        if (chosen >= 0) {
            outlook.set(node.member(), stock.withLevel(chosen, stock.level(chosen) + direction));
        }
        return chosen >= 0;
    }

    private double holding(int index) {
        NodeView node = layout.nodes.get(index);
        Objective objective = layout.task(index).objective();
        double cost = 0;
        for (int point : node.points()) {
            cost += objective.at(point).holdingCost()
                    * outlook.stock(node.member()).level(point);
        }
        return cost;
    }

    private Score scoreAt(int index) {
        NodeView node = layout.nodes.get(index);
        Objective objective = layout.task(index).objective();
        Stock stock = outlook.stock(node.member());
        List<ServiceLevel> service = node.runs() ? outlook.serviceAt(index) : List.of();
        double shortfall = 0;
        double cost = 0;
        double unmetCost = 0;
        for (int i = 0; i < node.points().size(); i++) {
            int point = node.points().get(i);
            Terms terms = objective.at(point);
            if (node.runs()) {
                cost += service.get(i).cost(terms, stock.level(point));
                shortfall += service.get(i).shortfall(terms);
                unmetCost += terms.unmetCost() * (1 - service.get(i).demandFillRate());
            } else {
                cost += terms.cost(stock.level(point), 0);
            }
            if (terms.channelCost().isPresent()) {
                cost += terms.channelCost().getAsDouble()
                        * stock.channels(point).orElse(0);
            }
        }
        return new Score(shortfall, cost, unmetCost);
    }
}
