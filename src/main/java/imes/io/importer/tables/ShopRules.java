package imes.io.importer.tables;

import imes.tables.Cell;
import imes.tables.Field;
import java.util.Map;

/** What planners mean by the figures that they give for one shop. */
final class ShopRules {
    private ShopRules() {}

    /** Changes what is about to be stated for a shop, whose fields are {@code rate} and {@code channels}. */
    static void apply(Map<Field, Statements.Source> stated, Field rate, Field channels, Converter.Settings settings) {
        Statements.Source share = stated.get(Field.BASE_REPAIR_SHARE);
        if (rate == Field.REPAIR_RATE
                && share != null
                && share.statement().cell().equals(new Cell.Amount(0))) {
            // Planners write 0 for the repair time and channels of a shop that does not exist.
            stated.entrySet()
                    .removeIf(entry -> (entry.getKey() == rate || entry.getKey() == channels)
                            && entry.getValue().statement().cell() instanceof Cell.Rejected
                            && entry.getValue().text().matches("0(?:[.,:]0*)*(?: ?\\p{L}+)?"));
        }
        Statements.Source time = stated.get(rate);
        if (time == null
                || !(time.column().role().is(Field.TURNAROUND)
                        || time.column().role().is(Field.DEPOT_TURNAROUND))) {
            return;
        }
        Statements.Source given = stated.get(channels);
        time.list()
                .findings()
                .notice("Took " + time.column().place() + " as the " + (rate == Field.REPAIR_RATE ? "base" : "depot")
                        + "'s turnaround"
                        + " " + time.column().unitInWords(settings.fallback())
                        + ", with no limit of benches, since it includes queueing."
                        + (given == null ? "" : " The benches that the list gives too were ignored."));
        if (!settings.keepsTerms()) {
            // A repair rate does not say that it holds the waiting, so the channels must.
            stated.put(
                    channels,
                    new Statements.Source(
                            time.list(),
                            given == null ? time.column() : given.column(),
                            time.row(),
                            new Converter.Statement(channels, new Cell.None())));
        } else if (given != null && given.statement().cell() instanceof Cell.Rejected) {
            stated.remove(channels);
        }
    }
}
