package imes.optimize.time;

import imes.model.Ties;
import imes.model.TimedItem;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Meets the needs of all the parts of one problem. */
final class Provisions {
    private Provisions() {}

    /** The needs count on every purchase. So while a part is short, those of its class and its family keep their spares. */
    static List<Provision> of(List<TimedItem> items, List<int[][]> needs, double monthLength) {
        return of(items, needs, monthLength, part -> 0);
    }

    /** The same, but before the month that {@code staysUntil} gives for a part, no spare of it leaves a site that serves a fleet. */
    static List<Provision> of(
            List<TimedItem> items, List<int[][]> needs, double monthLength, IntUnaryOperator staysUntil) {
        Activity[] activities = new Activity[items.size()];
        for (List<Integer> family :
                Ties.families(items.stream().map(TimedItem::part).toList())) {
            List<TimedItem> members = family.stream().map(items::get).toList();
            family.forEach(i -> activities[i] = new Activity(items.get(i), members));
        }
        BiFunction<Integer, Integer, Provision> provision = (i, keepsUntil) -> Provision.of(
                items.get(i), activities[i], needs.get(i), monthLength, keepsUntil, staysUntil.applyAsInt(i));
        Provision[] all = new Provision[items.size()];
        for (List<Integer> tied : Ties.groups(
                IntStream.range(0, all.length).boxed().toList(),
                i -> Ties.ofClassAndFamily(items.get(i).item()))) {
            tied.forEach(i -> all[i] = provision.apply(i, 0));
            int shortUntil =
                    tied.stream().mapToInt(i -> all[i].shortUntil()).max().orElseThrow();
            tied.stream()
                    .filter(i -> all[i].givesUpBefore(shortUntil))
                    .forEach(i -> all[i] = provision.apply(i, shortUntil));
        }
        return List.of(all);
    }
}
