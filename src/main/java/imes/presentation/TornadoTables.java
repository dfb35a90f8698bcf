package imes.presentation;

import imes.analysis.Tornado;
import imes.tables.Field;
import imes.tables.Range;
import imes.text.Numbers;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A tornado as a table. */
public record TornadoTables(Tornado tornado, Units units) {
    private static final Set<Field> PLURALS =
            Set.of(Field.CHANNELS, Field.DEPOT_CHANNELS, Field.OPERATING, Field.HOURS_RUN, Field.CYCLES_RUN);

    public Table table() {
        return Table.of("Change in " + MeasureLabels.label(tornado.measure()).toLowerCase(Locale.ROOT), tornado.bars())
                .words("input", "Input", bar -> Value.named(bar.field().label()))
                .text("change", "Moved by", bar -> describe(bar.field(), tornado.swing()))
                .value(
                        "lowered",
                        "If lower",
                        MeasureLabels.unit(tornado.measure(), units),
                        bar -> change(bar.lowered()))
                .value("raised", "If higher", MeasureLabels.unit(tornado.measure(), units), bar -> change(bar.raised()))
                .text("note", "Note", TornadoTables::note)
                .build()
                .withoutIfBlank("note");
    }

    /** The first input may have a short bar, since one that loses the plan ranks above all others. */
    public String finding() {
        if (tornado.bars().isEmpty()) {
            return "No input moves it";
        }
        Tornado.Bar first = tornado.bars().get(0);
        long losing = tornado.bars().stream().filter(TornadoTables::losesPlan).count();
        String what = losing > 0
                ? "What can leave a part with no plan"
                : "What moves the " + MeasureLabels.label(tornado.measure()).toLowerCase(Locale.ROOT) + " most";
        return what + ": " + first.field().label() + (losing > 1 ? " and " + (losing - 1) + " more" : "");
    }

    public String summary() {
        if (tornado.bars().isEmpty()) {
            return "No input moves it.";
        }
        Tornado.Bar first = tornado.bars().get(0);
        return subject(first.field()) + " matters most" + (note(first).isEmpty() ? "." : ", but " + note(first) + ".")
                + (tornado.bars().stream().anyMatch(TornadoTables::losesPlan)
                        ? " An input comes first if moving it leaves any part with no plan."
                        : "");
    }

    private static boolean losesPlan(Tornado.Bar bar) {
        return Double.isNaN(bar.lowered() + bar.raised());
    }

    /** A label in the plural cannot be the subject of "matters". */
    private static String subject(Field field) {
        return PLURALS.contains(field) ? "The number of " + field.label().toLowerCase(Locale.ROOT) : field.label();
    }

    private static String note(Tornado.Bar bar) {
        List<String> notes = new ArrayList<>();
        if (!bar.ifLower().isEmpty()) {
            notes.add("if it is lower, " + ClassTables.of(bar.ifLower()));
        }
        if (!bar.ifHigher().isEmpty()) {
            notes.add("if it is higher, " + ClassTables.of(bar.ifHigher()));
        }
        return String.join("; ", notes);
    }

    private Value change(double value) {
        return Double.isNaN(value)
                ? new Value.Text("no plan")
                : Value.of(
                        value - tornado.baseline(),
                        MeasureLabels.style(tornado.measure()).change());
    }

    private static String describe(Field field, double swing) {
        return field.range() == Range.CHANNELS
                ? "±1"
                : "±" + Numbers.target(swing) + (field.isTarget() ? " of the gap" : "");
    }
}
