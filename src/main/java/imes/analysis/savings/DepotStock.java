package imes.analysis.savings;

import static java.util.Objects.requireNonNull;

import imes.model.CostBasis;
import imes.model.Item;
import imes.model.StockPoint;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.ResolvedRow;
import imes.tables.Resolver;
import imes.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets the depot hold spares of every part that it supplies. */
final class DepotStock implements Way {

    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.DEPOT_STOCK;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        List<Item> items = baseline.plan().scenario().items().stream()
                .filter(item -> !item.part().depot().holdsStock()
                        && (item.part().sum(StockPoint::orderFlow) > 0
                                || item.part().depot().removals() > 0))
                .toList();
        if (items.isEmpty()) {
            return Stream.empty();
        }
        List<String> names = items.stream().map(Item::name).toList();
        Draft allowed = baseline.inputs()
                .only(names)
                .adjusted(List.of(Adjustment.set(Field.DEPOT_HOLDS_STOCK, 1)))
                .draft();
        Resolver resolver = new Resolver(allowed);
        Map<String, ItemDraft> drafts =
                allowed.items().stream().collect(Collectors.toMap(ItemDraft::name, item -> item));
        DraftEditor editor = new DraftEditor(allowed);
        int assumed = 0;
        for (Item item : items) {
            ResolvedRow depot = resolver.depot(requireNonNull(drafts.get(item.name())));
            if (item.costBasis() == CostBasis.RUNNING_COST
                    && (Double.isNaN(depot.value(Field.DEPOT_HOLDING_COST))
                            || depot.value(Field.DEPOT_HOLDS_STOCK) == 0)) {
                editor.change(
                        depot.place(),
                        values -> values.with(Field.DEPOT_HOLDING_COST, highestHolding(item))
                                .with(Field.DEPOT_HOLDS_STOCK, 1));
                assumed++;
            }
        }
        return Stream.of(new Proposal(kind(), editor.build(), names, assumed, 0));
    }

    /** The dearest base's, so that the assumption does not flatter the saving. */
    private static double highestHolding(Item item) {
        return IntStream.of(item.part().depotFirst())
                .mapToDouble(point -> item.objective().at(point).holdingCost())
                .max()
                .orElseThrow();
    }
}
