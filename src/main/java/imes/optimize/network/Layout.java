package imes.optimize.network;

import imes.model.Bounds;
import imes.model.Limits;
import imes.model.ShopTraffic;
import imes.model.Site;
import imes.model.Stock;
import imes.model.Terms;
import imes.optimize.solver.Task;
import imes.queueing.model.Meter;
import imes.queueing.network.FamilyModel;
import imes.queueing.network.FamilyModel.NodeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;

/** A family's stock points as a search sees them: what can be chosen, and what each choice bears on. */
final class Layout {
    final List<Task> tasks;
    final FamilyModel model;
    final List<NodeView> nodes;

    /** For each node, itself and all that wait for it, in their order. */
    private final int[][] reach;

    private final BitSet[] reached;
    private final List<Choice> choices;
    private final List<Choice> levels;
    private final Map<Choice, List<Choice>> below;

    /** The level, or the channels, of one point. */
    record Choice(int node, int member, int point, boolean ofChannels, Bounds bounds, double price) {
        int in(Stock stock) {
            return ofChannels ? stock.channels(point).orElseThrow() : stock.level(point);
        }

        Stock set(Stock stock, int value) {
            return ofChannels ? stock.withChannels(point, OptionalInt.of(value)) : stock.withLevel(point, value);
        }
    }

    Layout(List<Task> tasks, Meter meter) {
        this.tasks = tasks;
        model = new FamilyModel(
                tasks.get(0).method(), tasks.stream().map(Task::asMember).toList(), meter);
        nodes = model.nodes();
        choices = new ArrayList<>();
        levels = new ArrayList<>();
        below = new HashMap<>();
        reach = new int[nodes.size()][];
        reached = new BitSet[nodes.size()];
        for (int node = nodes.size() - 1; node >= 0; node--) {
            reach[node] =
                    nodes.get(node).reach().stream().mapToInt(Integer::intValue).toArray();
            reached[node] = new BitSet();
            Arrays.stream(reach[node]).forEach(reached[node]::set);
            addChoices(node);
        }
        choices.sort(Comparator.<Choice>comparingInt(choice -> site(choice).depth())
                .thenComparingDouble(choice -> -choice.price)
                .thenComparingInt(Choice::node));
    }

    private Layout(Layout other, List<Task> tasks) {
        this.tasks = tasks;
        model = other.model;
        nodes = other.nodes;
        reach = other.reach;
        reached = other.reached;
        choices = other.choices;
        levels = other.levels;
        below = other.below;
    }

    /** The same choices under other costs. */
    Layout with(UnaryOperator<Terms> costs) {
        return new Layout(
                this,
                tasks.stream()
                        .map(task -> task.with(task.objective().map(costs)))
                        .toList());
    }

    private void addChoices(int index) {
        NodeView node = nodes.get(index);
        Task task = tasks.get(node.member());
        for (int point : node.points()) {
            Terms terms = task.objective().at(point);
            if (!task.levels(point).isFixed()) {
                Choice level = new Choice(index, node.member(), point, false, task.levels(point), terms.holdingCost());
                levels.add(level);
                if (node.supplies()) {
                    choices.add(level);
                }
            }
            if (task.choosesChannels(point)) {
                Bounds channels = new Bounds(1 + (int) task.part().work(point), Limits.CHANNELS);
                choices.add(new Choice(
                        index,
                        node.member(),
                        point,
                        true,
                        channels,
                        terms.channelCost().orElseThrow()));
            }
        }
    }

    /** Every level that is not fixed. */
    List<Choice> levels() {
        return levels;
    }

    /** From the depot down, and at each depth the dearest first. The level of a base that supplies nobody is none: it follows from these. */
    List<Choice> choices() {
        return choices;
    }

    /** The other choices, at its site or below, that can make up for a change in this one. */
    List<Choice> below(Choice choice) {
        return below.computeIfAbsent(
                choice,
                any -> choices.stream()
                        .filter(other -> !other.equals(choice)
                                && site(other).isAtOrBelow(site(choice))
                                && reached[other.node].intersects(reached[choice.node]))
                        .toList());
    }

    /** Of any shop with the channels of these stocks. In a shared shop the other parts' work counts too. It is 0 for METRIC. */
    double highestLoad(List<Stock> stocks) {
        double highest = 0;
        for (int member = 0; member < tasks.size() && tasks.get(member).method().exact(); member++) {
            Task task = tasks.get(member);
            for (int point : task.part().depotFirst()) {
                double ownShare = task.traffic()
                        .sharedAt(task.part().point(point))
                        .map(ShopTraffic::ownShare)
                        .orElse(1.0);
                highest = Math.max(highest, ownShare == 0 ? 0 : task.part().load(point, stocks.get(member)) / ownShare);
            }
        }
        return highest;
    }

    int[] reach(int node) {
        return reach[node];
    }

    Task task(int node) {
        return tasks.get(nodes.get(node).member());
    }

    boolean isOfSubPart(Choice choice) {
        return !choice.ofChannels && tasks.get(choice.member).part().isSubPart();
    }

    private Site site(Choice choice) {
        return tasks.get(choice.member).part().point(choice.point).site();
    }
}
