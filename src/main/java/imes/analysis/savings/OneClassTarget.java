package imes.analysis.savings;

import imes.model.Item;
import imes.result.Plan;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.tables.TableRow;
import imes.text.Numbers;
import imes.work.Progress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each class one target in place of its parts' own: the mean of theirs, weighted by their removals. The parts that have a
 * target and no class become a class.
 */
final class OneClassTarget implements Way {

    @Override
    public Proposal.Kind kind() {
        return Proposal.Kind.CLASS_TARGET;
    }

    @Override
    public Stream<Proposal> propose(Baseline baseline, Progress progress) {
        Draft draft = baseline.draft();
        Map<String, Item> planned = baseline.plan().plans().stream()
                .map(Plan::item)
                .filter(item -> item.objective().classTarget().isEmpty())
                .collect(Collectors.toMap(Item::name, item -> item));
        Map<String, List<ItemDraft>> classes = draft.items().stream()
                .filter(item -> !item.className().isEmpty()
                        || (planned.containsKey(item.name()) && promised(planned.get(item.name())) > 0))
                .collect(Collectors.groupingBy(ItemDraft::className, LinkedHashMap::new, Collectors.toList()));
        DraftEditor editor = new DraftEditor(draft);
        Map<String, Double> targets = new LinkedHashMap<>();
        classes.forEach((name, members) -> {
            List<Item> items = members.stream()
                    .flatMap(member -> Stream.ofNullable(planned.get(member.name())))
                    .toList();
            double target = meanTarget(items);
            if (items.stream().filter(item -> !item.part().isSubPart()).count() > 1
                    && items.size() == members.size()
                    && target > 0) {
                String named = name.isEmpty() ? newName(draft, members.size()) : name;
                share(editor, named, members, target);
                targets.put(named, target);
            }
        });
        return targets.isEmpty()
                ? Stream.empty()
                : Stream.of(new Proposal(
                        kind(), editor.build(), List.copyOf(targets.keySet()), Collections.min(targets.values()), 0));
    }

    private static void share(DraftEditor editor, String name, List<ItemDraft> members, double target) {
        UnaryOperator<FieldValues> clear = values -> values.without(Field.MIN_FILL_RATE);
        for (ItemDraft member : members) {
            editor.setClass(member.name(), name).change(Place.item(member.name()), clear);
            member.bases().stream()
                    .filter(row -> row.values().states(Field.MIN_FILL_RATE))
                    .forEach(row -> editor.change(Place.row(member.name(), row.name()), clear));
        }
        editor.change(
                Place.ofClass(name),
                values -> values.with(Field.GROUP_FILL_RATE, target).with(Field.MIN_FILL_RATE, 0));
    }

    /** Rounded up to a tenth of a point, where that leaves it below 1. */
    private static double meanTarget(List<Item> items) {
        double mean = items.stream().mapToDouble(OneClassTarget::promised).sum()
                / items.stream().mapToDouble(item -> item.part().demand()).sum();
        double rounded = Math.ceil(Numbers.rounded(1000 * mean, 9)) / 1000;
        return rounded < 1 ? rounded : mean;
    }

    /** The removals that its targets ask to be met. */
    private static double promised(Item item) {
        return IntStream.range(0, item.part().root())
                .mapToDouble(base -> item.part().point(base).demand()
                        * item.objective().at(base).minFillRate())
                .sum();
    }

    private static String newName(Draft draft, int members) {
        return NewNames.unused(
                members == draft.items().size() ? "All parts" : "Other parts",
                Stream.concat(
                        draft.items().stream().map(ItemDraft::className),
                        draft.tables().classes().stream().map(TableRow::name)));
    }
}
