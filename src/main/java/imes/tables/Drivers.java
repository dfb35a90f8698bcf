package imes.tables;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Finds the inputs that drive some items' plans, each in the term that the planner uses for it. */
public final class Drivers {
    private Drivers() {}

    /** In the order of {@link Field}. Where items state one thing in several terms, the commonest stands for them all. */
    public static List<Field> of(Inputs given) {
        Inputs inputs = Histories.withRatesStated(given);
        Resolver resolver = new Resolver(inputs.draft());
        List<Routes> routes = inputs.items().stream().map(resolver::routes).toList();
        List<ResolvedRow> running =
                routes.stream().flatMap(each -> each.running().stream()).toList();
        List<ResolvedRow> stocking =
                routes.stream().flatMap(each -> each.stocking().stream()).toList();
        Function<Field, List<ResolvedRow>> bases = field -> SubPartFields.applies(field) ? stocking : running;
        List<ResolvedRow> depots = routes.stream().map(Routes::depot).toList();
        return Field.ALL.stream()
                .filter(field -> field == field.workedOut() && drives(field, bases.apply(field), depots))
                .map(field -> commonestTerm(field, field.perBase() ? bases.apply(field) : depots))
                .sorted()
                .toList();
    }

    /** A field's value in each row that an adjustment of it would reach; NaN where a row has none, or has it in another term. A rate is as its history corrects it. */
    public static double[] values(Inputs inputs, Field field, Optional<String> base, Optional<String> type) {
        Draft draft = inputs.draft();
        if (field == Field.SYSTEMS) {
            return draft.tables().fleets().stream()
                    .filter(fleet -> base.orElse(fleet.base()).equals(fleet.base())
                            && type.orElse(fleet.type()).equals(fleet.type()))
                    .mapToDouble(
                            fleet -> fleet.values().number(field, draft.info().timeUnit()))
                    .toArray();
        }
        if (field == Field.SUB_PART_SHARE) {
            return inputs.subPartRows().stream()
                    .mapToDouble(row -> Breakdowns.share(row.values()))
                    .toArray();
        }
        Inputs stated = field.workedOut() == Field.FAILURE_RATE ? Histories.withRatesStated(inputs) : inputs;
        Resolver resolver = new Resolver(stated.draft());
        DoubleStream.Builder values = DoubleStream.builder();
        for (ItemDraft item : stated.items()) {
            if (field.perBase() || field.owner() == Field.Owner.POOL) {
                ToDoubleFunction<ResolvedRow> correction = Histories.correction(resolver, item, field);
                resolver.routes(item).basesWith(field).stream()
                        .filter(row -> base.orElse(row.base()).equals(row.base()))
                        .forEach(row -> values.add(correction.applyAsDouble(row) * row.value(field)));
            } else if (SubPartFields.applies(field) || !resolver.breakdowns().isSubPart(item.name())) {
                values.add(resolver.depot(item).value(field));
            }
        }
        return values.build().toArray();
    }

    private static boolean drives(Field field, List<ResolvedRow> bases, List<ResolvedRow> depots) {
        if (field.isStock() || field.isFixedLevel() || field.quantity().isWord() || field.isOfHistory()) {
            return false;
        }
        return switch (field) {
            case UNIT_PRICE, PER_SYSTEM, UNITS_FITTED, RATE_FACTOR -> false;
            case SYSTEMS -> bases.stream().anyMatch(row -> row.fromFleets(Field.OPERATING));
            case OPERATING -> !bases.isEmpty() && bases.stream().noneMatch(row -> row.fromFleets(field));
            case HOURS_RUN -> uses(bases, Field.MTBUR) || uses(bases, Field.MTBF) || hasValue(Field.LIFE_LIMIT, bases);
            case CYCLES_RUN -> uses(bases, Field.MCBUR);
            case NO_FAULT_FOUND -> uses(bases, Field.MTBF) && hasValue(field, bases);
            case SCRAP_RATE, LEAD_TIME -> depots.stream().anyMatch(row -> row.value(Field.SCRAP_RATE) > 0);
            case VARIANCE_RATIO -> bases.stream().anyMatch(row -> row.value(field) > 1);
            case POOL_TIME, LOAN_COST -> hasValue(field, bases);
            case SHORTAGE_COST -> hasValue(Field.HOLDING_COST, bases);
            case BASE_REPAIR_SHARE -> hasValue(Field.REPAIR_RATE, bases);
            case DEPOT_HOLDING_COST -> depots.stream().anyMatch(row -> row.isStated(field));
            default -> hasValue(field, field.perBase() ? bases : depots);
        };
    }

    private static boolean uses(List<ResolvedRow> rows, Field term) {
        return rows.stream().anyMatch(row -> row.term(term) == term);
    }

    private static boolean hasValue(Field field, List<ResolvedRow> rows) {
        return rows.stream().anyMatch(row -> !Double.isNaN(row.value(field)));
    }

    private static Field commonestTerm(Field field, List<ResolvedRow> rows) {
        return field.alternatives().size() == 1
                ? field
                : Collections.max(
                        field.alternatives(),
                        Comparator.comparingLong(term -> rows.stream()
                                .filter(row -> !term.isName() && row.isStated(term) && row.term(term) == term)
                                .count()));
    }
}
