package imes.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import imes.model.CalendarUnit;
import imes.testing.MixedDrafts;
import imes.testing.Seeds;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;

/** A what-if changes only the resolved values that it names, by the amount that it names. */
class AdjustmentPropertiesTest {
    private static final List<Field> RATES = Field.FAILURE_RATE.alternatives();
    private static final List<Field> PLAIN = List.of(
            Field.OPERATING,
            Field.TIME_TO_DEPOT,
            Field.TIME_FROM_DEPOT,
            Field.SHORTAGE_COST,
            Field.MIN_FILL_RATE,
            Field.BASE_REPAIR_SHARE,
            Field.SPARES,
            Field.SCRAP_RATE,
            Field.DEPOT_SPARES);
    private static final List<Field> TERMS = List.of(
            Field.TURNAROUND,
            Field.REPAIR_RATE,
            Field.DEPOT_TURNAROUND,
            Field.DEPOT_REPAIR_RATE,
            Field.HOLDING_COST,
            Field.LEAD_TIME);
    private static final List<Field> SHARED = List.of(
            Field.CHANNELS,
            Field.DEPOT_CHANNELS,
            Field.DEPOT_CHANNEL_COST,
            Field.POOL_TIME,
            Field.LOAN_COST,
            Field.GROUP_FILL_RATE);

    /** One value of the model. The base is empty for a part's own. */
    private record Value(String item, String base, Field field) {}

    /** What one change is meant for. */
    private record Scope(List<String> items, Optional<String> base) {
        static List<Scope> some(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            Optional<String> base = Optional.of(MixedDrafts.BASES.get(random.nextInt(3)));
            List<String> item = List.of(MixedDrafts.ITEMS.get(random.nextInt(4)));
            return List.of(
                    new Scope(MixedDrafts.ITEMS, Optional.empty()),
                    new Scope(MixedDrafts.ITEMS, base),
                    new Scope(item, Optional.empty()),
                    new Scope(item, base));
        }

        boolean holds(Value value) {
            return items.contains(value.item)
                    && (value.base.isEmpty() || base.orElse(value.base).equals(value.base));
        }

        Draft apply(Draft draft, Field field, Adjustment.Mode mode, double amount) {
            return Inputs.of(draft)
                    .only(items)
                    .adjusted(List.of(new Adjustment(field, base, mode, amount)))
                    .draft();
        }
    }

    @Seeds
    void aFactorMovesOnlyWhatItNames(int seed) {
        Draft draft = MixedDrafts.of(seed);
        for (Scope scope : Scope.some(seed)) {
            for (Field field :
                    List.of(RATES, PLAIN, TERMS).stream().flatMap(List::stream).toList()) {
                double factor = field.range().whole() ? 2 : 1.25;
                assertChange(
                        draft,
                        scope.apply(draft, field, Adjustment.Mode.FACTOR, factor),
                        field + " " + scope,
                        (value, old) -> {
                            if (value.field != field.workedOut() || !scope.holds(value)) {
                                return old;
                            }
                            return field.isInverse() ? old / factor : old * factor;
                        });
            }
        }
    }

    @Seeds
    void aValueThatIsSetReachesOnlyWhatItNames(int seed) {
        Draft draft = MixedDrafts.of(seed);
        for (Scope scope : Scope.some(seed)) {
            for (Field field : PLAIN.stream()
                    .filter(each -> each != Field.SCRAP_RATE && each != Field.DEPOT_SPARES)
                    .toList()) {
                double amount = field.range().whole() ? 7 : 0.4;
                assertChange(
                        draft,
                        scope.apply(draft, field, Adjustment.Mode.SET, amount),
                        field + " " + scope,
                        (value, old) -> value.field == field && scope.holds(value) ? amount : old);
            }
        }
    }

    /** The rate factor multiplies a stated rate, unless there is a history, of which it is only the prior. */
    @Seeds
    void aRateThatIsSetIsTheOnePlannedFor(int seed) {
        Draft draft = MixedDrafts.of(seed);
        for (Scope scope : Scope.some(seed)) {
            for (Field field : List.of(Field.FAILURE_RATE, Field.MTBUR, Field.MCBUR)) {
                double amount = field == Field.FAILURE_RATE ? 0.7 : 4321;
                assertChange(
                        draft,
                        scope.apply(draft, field, Adjustment.Mode.SET, amount),
                        field + " " + scope,
                        (value, old) -> {
                            if (value.field != Field.FAILURE_RATE || !scope.holds(value)) {
                                return old;
                            }
                            ResolvedRow row = row(draft, value);
                            double factor = row.hasHistory() ? 1 : row.value(Field.RATE_FACTOR);
                            double usage = row.value(field == Field.MCBUR ? Field.CYCLES_RUN : Field.HOURS_RUN);
                            return factor * (field == Field.FAILURE_RATE ? amount : usage / amount);
                        });
            }
        }
    }

    @Seeds
    void hoursAndCyclesMoveTheRatesThatCountThemInFull(int seed) {
        Draft draft = MixedDrafts.of(seed);
        for (Scope scope : Scope.some(seed).subList(0, 2)) {
            for (Field usage : List.of(Field.HOURS_RUN, Field.CYCLES_RUN)) {
                assertChange(
                        draft,
                        scope.apply(draft, usage, Adjustment.Mode.FACTOR, 1.5),
                        usage + " " + scope,
                        (value, old) -> value.field == Field.FAILURE_RATE
                                        && scope.holds(value)
                                        && counted(row(draft, value)).equals(Optional.of(usage))
                                ? 1.5 * old
                                : old);
            }
        }
    }

    /** A fleet's change reaches a rate only through the mean hours or cycles at its base. */
    @Seeds
    void oneTypeChangesOnlyItsOwnFleets(int seed) {
        Draft draft = MixedDrafts.of(seed);
        for (Scope scope : Scope.some(seed).subList(0, 2)) {
            for (Field field : List.of(Field.SYSTEMS, Field.HOURS_RUN, Field.CYCLES_RUN)) {
                Adjustment twice = new Adjustment(
                        field, scope.base, Optional.of("Jet"), Adjustment.Mode.FACTOR, 2, Optional.empty());
                Draft changed = Inputs.of(draft).adjusted(List.of(twice)).draft();
                assertChange(draft, changed, field + " " + scope, (value, old) -> {
                    ResolvedRow row = row(draft, value);
                    if (value.field == Field.OPERATING
                            && field == Field.SYSTEMS
                            && scope.holds(value)
                            && row.fromFleets(Field.OPERATING)) {
                        TableRow jets = draft.tables()
                                .row(Place.fleet(value.base, "Jet"))
                                .orElseThrow();
                        return old + row.systems(jets) * row.fitted(jets);
                    }
                    if (value.field != Field.FAILURE_RATE || !scope.holds(value)) {
                        return old;
                    }
                    return counted(row)
                            .map(usage -> old * row(changed, value).value(usage) / row.value(usage))
                            .orElse(old);
                });
            }
        }
    }

    @Seeds
    void shopsPoolsAndClassesChangeForAllTheirParts(int seed) {
        Draft draft = MixedDrafts.of(seed);
        Scope all = Scope.some(seed).get(0);
        for (Field field : SHARED) {
            double factor = field.range().whole() ? 2 : 1.25;
            assertChange(
                    draft,
                    all.apply(draft, field, Adjustment.Mode.FACTOR, factor),
                    field.id(),
                    (value, old) -> value.field == field ? factor * old : old);
        }
    }

    @Seeds
    void whatIfsInARowMultiply(int seed) {
        Draft draft = MixedDrafts.of(seed);
        List<Scope> scopes = Scope.some(seed);
        Draft changed = draft;
        for (Scope scope : scopes) {
            changed = scope.apply(changed, Field.MTBUR, Adjustment.Mode.FACTOR, 0.5);
        }
        assertChange(
                draft,
                changed,
                "in a row",
                (value, old) -> value.field == Field.FAILURE_RATE
                        ? old
                                * Math.pow(2, (double) scopes.stream()
                                        .filter(scope -> scope.holds(value))
                                        .count())
                        : old);
    }

    /** Which of hours and cycles a row's rate is counted by, if either. */
    private static Optional<Field> counted(ResolvedRow row) {
        Field term = row.isStated(Field.FAILURE_RATE) ? row.term(Field.FAILURE_RATE) : Field.MTBUR;
        if (term == Field.FAILURE_RATE) {
            return Optional.empty();
        }
        return Optional.of(term == Field.MCBUR ? Field.CYCLES_RUN : Field.HOURS_RUN);
    }

    private static ResolvedRow row(Draft draft, Value value) {
        return new Resolver(draft).row(draft.items().get(MixedDrafts.ITEMS.indexOf(value.item)), value.base);
    }

    private static void assertChange(
            Draft before, Draft after, String change, ToDoubleBiFunction<Value, Double> expected) {
        Map<Value, Double> old = values(before);
        Map<Value, Double> now = values(after);
        assertThat(now.keySet()).as(change).containsExactlyInAnyOrderElementsOf(old.keySet());
        old.forEach((value, number) -> {
            double wanted = expected.applyAsDouble(value, number);
            assertThat(now.get(value)).as("%s: %s", change, value).isCloseTo(wanted, within(1e-11 * wanted));
        });
    }

    /** Every number of the model, and what the histories record. */
    private static Map<Value, Double> values(Draft draft) {
        Draft flat = Flattening.of(draft.toScenario());
        Resolver resolver = new Resolver(flat);
        Map<Value, Double> values = new LinkedHashMap<>();
        for (ItemDraft item : flat.items()) {
            for (Field field :
                    Field.ALL.stream().filter(each -> each == each.workedOut()).toList()) {
                boolean byBase = field.perBase() || field.owner() == Field.Owner.POOL;
                for (ResolvedRow row : byBase ? resolver.running(item) : List.of(resolver.depot(item))) {
                    values.put(new Value(item.name(), row.base(), field), row.value(field));
                }
            }
        }
        for (ItemDraft item : draft.items()) {
            for (Field field : List.of(Field.HISTORY_REMOVALS, Field.HISTORY_HOURS)) {
                values.put(new Value(item.name(), "", field), item.values().number(field, CalendarUnit.YEAR));
            }
        }
        values.values().removeIf(number -> number.isNaN());
        return values;
    }
}
