package imes.tables;

import imes.model.Base;

/** A base as it is being edited or read, which may hold bad cells. */
public record BaseDraft(String name, FieldValues entries) {

    public static BaseDraft of(Base base) {
        return new BaseDraft(
                base.name(),
                FieldValues.BLANK
                        .edit()
                        .set(Field.OPERATING, base.operating())
                        .set(Field.FAILURE_RATE, base.failureRate())
                        .set(Field.BASE_REPAIR_SHARE, base.baseRepairShare())
                        .set(Field.REPAIR_RATE, base.repairRate())
                        .set(Field.CHANNELS, base.channels())
                        .set(Field.TIME_TO_DEPOT, base.timeToDepot())
                        .set(Field.TIME_FROM_DEPOT, base.timeFromDepot())
                        .set(Field.HOLDING_COST, base.holdingCost())
                        .set(Field.SHORTAGE_COST, base.shortageCost())
                        .set(Field.MIN_FILL_RATE, base.minFillRate())
                        .set(Field.SPARES, base.spares())
                        .set(Field.CHANNEL_COST, base.channelCost())
                        .build());
    }

    Base toBase() {
        return new Base(
                name,
                (int) entries.number(Field.OPERATING),
                entries.number(Field.FAILURE_RATE),
                entries.number(Field.BASE_REPAIR_SHARE),
                entries.value(Field.REPAIR_RATE),
                entries.count(Field.CHANNELS),
                entries.number(Field.TIME_TO_DEPOT),
                entries.number(Field.TIME_FROM_DEPOT),
                entries.number(Field.HOLDING_COST),
                entries.number(Field.SHORTAGE_COST),
                entries.number(Field.MIN_FILL_RATE),
                (int) entries.number(Field.SPARES),
                entries.value(Field.CHANNEL_COST));
    }

    public BaseDraft withName(String replacement) {
        return new BaseDraft(replacement, entries);
    }

    public BaseDraft withEntries(FieldValues replacement) {
        return new BaseDraft(name, replacement);
    }
}
