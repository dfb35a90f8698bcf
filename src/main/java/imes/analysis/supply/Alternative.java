package imes.analysis.supply;

import imes.model.Bounds;
import imes.model.Families;
import imes.model.Item;
import imes.model.Part;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Terms;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A way to do without something that the network has. What that thing saves is measured against it. */
public enum Alternative {
    /** No spare of the sub-parts is held anywhere, so each repair waits for its sub-part to be repaired or bought. */
    NO_SUB_PART_STOCK,

    /** The routes stay, but a hub holds no spares of a part that its own fleet does not run. Sub-parts are still held. */
    NO_HUB_STOCK,

    /** See {@link DirectSupply}. */
    NO_HUBS;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it would change this part's own inputs. */
    public boolean changes(Part part) {
        return switch (this) {
            case NO_SUB_PART_STOCK -> part.isSubPart();
            case NO_HUB_STOCK -> IntStream.range(0, part.size()).anyMatch(point -> isHubStore(part, point));
            case NO_HUBS -> part.hasHubs();
        };
    }

    /** The parts that it is applied to when some are chosen. A route is shared with the family and with the other users of its shops. */
    Set<String> reach(Scenario scenario) {
        List<String> chosen = scenario.items().stream().map(Item::name).toList();
        if (this == NO_SUB_PART_STOCK) {
            return Families.withSubParts(chosen, scenario.all());
        }
        return NetworkValue.joinedTo(chosen, Problem.interacting(scenario.all()));
    }

    UnaryOperator<Item> edit(Scenario scenario) {
        return switch (this) {
            case NO_SUB_PART_STOCK -> item -> item.part().isSubPart() ? emptied(item, point -> true) : item;
            case NO_HUB_STOCK -> item -> emptied(item, point -> isHubStore(item.part(), point));
            case NO_HUBS -> DirectSupply.of(scenario)::apply;
        };
    }

    private static boolean isHubStore(Part part, int point) {
        return !part.isSubPart() && part.point(point).isStore();
    }

    private static Item emptied(Item item, IntPredicate where) {
        return item.with(item.objective().with(point -> {
            Terms terms = item.objective().at(point);
            return where.test(point) && item.part().point(point).holdsStock()
                    ? terms.withLevels(Bounds.fixed(0))
                    : terms;
        }));
    }
}
