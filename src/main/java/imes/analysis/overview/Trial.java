package imes.analysis.overview;

import imes.model.Item;
import imes.model.Scenario;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.tables.Reversal;
import imes.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Changes that the tables state only because the planner is trying them. They are part of the plan, and no part of today.
 *
 * @param before the tables without them
 * @param changes their names, in the order in which they were tried
 */
public record Trial(Draft before, List<String> changes) {
    public Trial {
        changes = List.copyOf(changes);
    }

    /** After an edit of the tables, which today shares except in the cells on trial. Empty if the trial ends with it. */
    public Optional<Trial> through(Draft unedited, Draft edited) {
        return Reversal.of(before, unedited, edited).map(today -> new Trial(today, changes));
    }

    /** The inputs under which today's stock of a result's parts is measured, in the result's order. */
    public static Scenario today(Optional<Trial> trial, Result result) {
        return trial.flatMap(tried -> tried.today(result)).orElseGet(result::scenario);
    }

    /** Some parts without the changes. Empty if later edits are valid only with them, which makes them facts. */
    Optional<Scenario> today(Result result) {
        List<String> names =
                result.items().stream().map(item -> item.item().name()).toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        try {
            Scenario untried = Inputs.of(before).only(names).toScenario();
            Map<String, Item> byName = untried.items().stream().collect(Collectors.toMap(Item::name, item -> item));
            return Optional.of(untried.withItems(names.stream()
                    .flatMap(name -> Stream.ofNullable(byName.get(name)))
                    .toList()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public Trial and(String change) {
        return new Trial(
                before, Stream.concat(changes.stream(), Stream.of(change)).toList());
    }
}
