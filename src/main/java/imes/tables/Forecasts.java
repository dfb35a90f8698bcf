package imes.tables;

import imes.history.Forecast;
import imes.history.Learning;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a draft's histories teach about each of its parts. Nothing is learnt until some part is asked about. */
final class Forecasts {
    private final Draft draft;
    private final IdentityHashMap<ItemDraft, Optional<Forecast>> known = new IdentityHashMap<>();
    private @Nullable Learning learning;

    Forecasts(Draft draft) {
        this.draft = draft;
    }

    /** With what was learnt from another draft, so that nothing is fitted. */
    Forecasts(Draft draft, Learning earlier) {
        this.draft = draft;
        learning = earlier;
    }

    /** Whether a draft has the same histories and prices. Only the parts that differ are read. */
    @SuppressWarnings("ReferenceEquality") // An edit leaves the other parts as the same objects.
    boolean learnsTheSameAs(Draft other) {
        List<ItemDraft> mine =
                draft.items().stream().filter(PeriodHistories::areStated).toList();
        List<ItemDraft> theirs =
                other.items().stream().filter(PeriodHistories::areStated).toList();
        return mine.size() == theirs.size()
                && IntStream.range(0, mine.size())
                        .allMatch(i -> mine.get(i) == theirs.get(i)
                                || priced(mine.get(i)).equals(priced(theirs.get(i))));
    }

    /** Empty for a part that has no sound history by period. */
    synchronized Optional<Forecast> of(ItemDraft item) {
        if (!PeriodHistories.areStated(item)) {
            return Optional.empty();
        }
        return known.computeIfAbsent(
                item, any -> priced(item).map(part -> learning().of(part)));
    }

    synchronized Learning learning() {
        if (learning == null) {
            learning = new Learning(draft.items().stream()
                    .flatMap(item -> priced(item).stream())
                    .toList());
        }
        return learning;
    }

    private Optional<Learning.Priced> priced(ItemDraft item) {
        double price = item.values().number(Field.UNIT_PRICE, draft.info().timeUnit());
        return PeriodHistories.of(item).map(history -> new Learning.Priced(history, price > 0 ? price : 0));
    }
}
