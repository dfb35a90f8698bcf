package imes.ui.workspace;

import imes.model.CalendarUnit;
import imes.model.ScenarioInfo;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.NamedRow;
import imes.tables.Place;
import imes.tables.VersionOne;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.support.Prompts;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a new scenario, item or base starts from. Nothing is invented: what a plan needs is marked as missing. */
public final class Starters {
    /** The target that is offered where there is none. */
    public static final double TARGET = 0.95;

    private static final Prompts.Question NAME = new Prompts.Question("name", "Name", "", "optional");
    private static final Prompts.Question BASE = new Prompts.Question("base", "First base", "", "more can follow");
    private static final Prompts.Question SYSTEMS_NAME = new Prompts.Question(
            "systems-name", "What the fleet consists of", "", "such as aircraft, trains or turbines");
    private static final Prompts.Question SYSTEMS =
            new Prompts.Question("systems", "How many it has", "", "at that base");
    private static final Prompts.Question HOURS =
            new Prompts.Question("hours", "Hours that each runs in a year", "", "8760 if it never stops");
    private static final Prompts.Question TRAVEL =
            new Prompts.Question("travel", "Days to or from the depot", "", "one way; blank if it is at the depot");
    private static final Prompts.Question DEPOT_STOCK =
            new Prompts.Question("depot-stock", "May the depot hold spares?", "no", "", List.of("no", "yes"));
    private static final Prompts.Question FILL_RATE =
            new Prompts.Question("target", "Minimum fill rate", Numbers.target(TARGET), "");
    private static final Prompts.Question HOLDING =
            new Prompts.Question("holding", "Holding rate, per year", "", "optional; of the price, such as 20%");
    private static final Prompts.Question CURRENCY = new Prompts.Question("currency", "Currency", "", "optional");

    /** The facts that a new scenario needs before its parts. */
    public static final List<Prompts.Question> QUESTIONS =
            List.of(NAME, SYSTEMS_NAME, BASE, SYSTEMS, HOURS, TRAVEL, DEPOT_STOCK, FILL_RATE, HOLDING, CURRENCY);

    private Starters() {}

    /** An answer that is not allowed becomes a marked cell. */
    public static Draft tables(Map<Prompts.Question, String> answers) {
        Function<Prompts.Question, String> answer = question -> answers.getOrDefault(question, "");
        DraftEditor tables = new DraftEditor(new Draft(
                new ScenarioInfo(answer.apply(NAME), "", answer.apply(CURRENCY), CalendarUnit.YEAR), List.of()));
        tables.change(
                Place.DEFAULTS,
                values -> typed(
                        typed(values, Field.MIN_FILL_RATE, answer.apply(FILL_RATE)),
                        Field.HOLDING_RATE,
                        answer.apply(HOLDING)));
        tables.change(
                Place.DEFAULTS,
                values -> values.typed(Field.SYSTEMS_NAME, answer.apply(SYSTEMS_NAME), Locale.getDefault()));
        if (answer.apply(DEPOT_STOCK).equals("yes")) {
            tables.change(Place.DEFAULTS, values -> values.with(Field.DEPOT_HOLDS_STOCK, 1));
        }
        if (Stream.of(BASE, SYSTEMS, HOURS, TRAVEL)
                .anyMatch(question -> !answer.apply(question).isBlank())) {
            String base = answer.apply(BASE).isBlank() ? "Base 1" : Words.name(answer.apply(BASE));
            String travel = inDays(answer.apply(TRAVEL));
            tables.change(
                    Place.fleet(base, ""),
                    values -> typed(
                            typed(values, Field.SYSTEMS, answer.apply(SYSTEMS)), Field.HOURS_RUN, answer.apply(HOURS)));
            tables.change(
                    Place.base(base),
                    values -> typed(typed(values, Field.TIME_TO_DEPOT, travel), Field.TIME_FROM_DEPOT, travel));
        }
        return tables.build();
    }

    /** A time with a unit of its own keeps it. */
    private static String inDays(String text) {
        String worked = Typing.workedOut(text);
        return Double.isNaN(Typing.bare(worked)) ? worked : worked + " days";
    }

    private static FieldValues typed(FieldValues values, Field field, String text) {
        return values.typed(field, Typing.meant(field, text, CalendarUnit.YEAR), Locale.getDefault());
    }

    /** One item in the paper's terms. */
    public static Draft oneItem() {
        return new Draft(ScenarioInfo.BLANK, List.of(item("Part 1", List.of("Base 1"))));
    }

    public static ItemDraft item(String name, List<String> bases) {
        return VersionOne.asRead(ItemDraft.named(name)
                .withBases(bases.stream()
                        .map(each -> new NamedRow(each, FieldValues.BLANK))
                        .toList()));
    }

    /** A base's row in the paper's terms. */
    public static FieldValues base() {
        return item("", List.of("")).bases().get(0).values();
    }
}
