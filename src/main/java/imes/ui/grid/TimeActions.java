package imes.ui.grid;

import imes.model.Horizon;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.Horizons;
import imes.tables.ItemDraft;
import imes.tables.Place;
import imes.tables.TimeEdits;
import imes.tables.Validation;
import imes.text.InputException;
import imes.text.Months;
import imes.text.Words;
import imes.ui.support.Prompts;
import imes.ui.workspace.Workspace;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The forms that add a fleet change, a season, a last order or a horizon. They are the way in while no table has such a column. */
public record TimeActions(Workspace workspace) {
    private static final String ALL_FLEETS = "All fleets";

    static YearMonth now() {
        return YearMonth.now(ZoneId.systemDefault());
    }

    /** An edit that brings the first dated thing brings a horizon too, without which it would have no effect. */
    static Draft withHorizon(Draft before, Draft after) {
        return !statesHorizon(after)
                        && ((before.tables().fleetChanges().isEmpty()
                                        && !after.tables().fleetChanges().isEmpty())
                                || !datedFields(before).containsAll(datedFields(after)))
                ? TimeEdits.withHorizon(after, TimeEdits.likelyHorizon(after, now()))
                : after;
    }

    /** A cell that could not be read dates nothing, so the horizon comes when it is mended. */
    private static Set<Field> datedFields(Draft draft) {
        Stream<FieldValues> rows =
                Stream.concat(draft.tables().inherited(), draft.items().stream().flatMap(ItemDraft::allValues));
        List<Field> stated = Stream.of(Field.SEASON, Field.LAST_ORDER, Field.DUE, Field.DEPOT_DUE)
                .filter(draft.statedFields()::contains)
                .toList();
        Set<Field> read = EnumSet.noneOf(Field.class);
        if (!stated.isEmpty()) {
            rows.forEach(values -> stated.stream()
                    .filter(field -> values.get(field)
                            .filter(cell -> !(cell instanceof Cell.Rejected))
                            .isPresent())
                    .forEach(read::add));
        }
        return read;
    }

    /** What to say of a horizon that an edit has brought; empty if it brought none. */
    static String newHorizon(Draft before, Draft after) {
        return after.horizon()
                .filter(horizon -> !statesHorizon(before))
                .map(horizon -> " The horizon is now " + span(horizon) + ". You can change it under Fleets.")
                .orElse("");
    }

    private static boolean statesHorizon(Draft draft) {
        FieldValues defaults = draft.tables().defaults();
        return defaults.states(Field.HORIZON_FROM) || defaults.states(Field.HORIZON_TO);
    }

    private static String span(Horizon horizon) {
        return Months.inWords(horizon.from()) + " to " + Months.inWords(horizon.to());
    }

    /** Empty while there is none. */
    public String horizonInWords() {
        return workspace
                .draft()
                .horizon()
                .map(horizon -> "The horizon is " + span(horizon) + ".")
                .orElse("");
    }

    /** {@code pointedAt} is the row of Fleets that the form starts with. */
    public void addChange(Optional<Place> pointedAt) {
        Draft draft = workspace.draft();
        List<Place> fleets = fleets();
        if (fleets.isEmpty()) {
            workspace
                    .prompts()
                    .tell(
                            "There is no fleet yet",
                            "Type a base and its fleet size first. A fleet that is still to come has a size of 0 today.");
            return;
        }
        Place first = pointedAt.filter(fleets::contains).orElse(fleets.get(0));
        List<Prompts.Question> questions = List.of(
                new Prompts.Question(
                        "fleet",
                        "Fleet",
                        withSize(first),
                        "",
                        fleets.stream().map(this::withSize).toList()),
                new Prompts.Question(
                        "from",
                        "From the month",
                        "",
                        "such as " + Months.inWords(TimeEdits.freeMonth(draft, first, now()))),
                new Prompts.Question("systems", "Fleet size from then on", "", "0 retires it, and blank keeps it"),
                new Prompts.Question(
                        "hoursRun",
                        "Hours run (" + Field.HOURS_RUN.quantity().unit(draft.info()) + ")",
                        "",
                        "blank keeps them"));
        ask("Add a fleet change", "add fleet change", questions, answers -> {
            Place fleet = named(answers.get(0)).orElse(first);
            YearMonth from = Months.read(answers.get(1))
                    .orElseThrow(() -> new InputException("From the month", Months.notAllowed(answers.get(1))));
            Place place = Place.fleetChange(fleet.base(), fleet.type(), from);
            if (draft.tables().row(place).isPresent()) {
                throw new InputException("", Validation.TWO_CHANGES);
            }
            Draft changed = draft.change(
                    place, none -> typed(typed(none, Field.SYSTEMS, answers.get(2)), Field.HOURS_RUN, answers.get(3)));
            return withHorizon(draft, changed);
        });
    }

    public void setSeason(Optional<Place> pointedAt) {
        Draft draft = workspace.draft();
        List<String> choices = Stream.concat(
                        Stream.of(ALL_FLEETS), draft.tables().fleets().stream().map(row -> name(row.place())))
                .toList();
        // Once some fleet has a season of its own, one for all would not reach it.
        Place first = pointedAt
                .filter(any -> draft.tables().fleets().stream()
                        .anyMatch(row -> row.values().states(Field.SEASON)))
                .orElse(Place.DEFAULTS);
        List<Prompts.Question> questions = List.of(
                new Prompts.Question(
                        "fleet", "Fleet", first.equals(Place.DEFAULTS) ? ALL_FLEETS : name(first), "", choices),
                new Prompts.Question(
                        "season",
                        "Factors on the hours and cycles",
                        shown(draft.tables().values(first), Field.SEASON).orElse(""),
                        "such as Jun-Aug 1.4, or twelve numbers"));
        ask(
                "Set a season",
                "set a season",
                questions,
                answers -> withHorizon(
                        draft,
                        draft.change(
                                named(answers.get(0)).orElse(Place.DEFAULTS),
                                values -> typed(values, Field.SEASON, answers.get(1)))));
    }

    /** Starts with the selected part, and selects the one that is answered. */
    public void setLastOrder() {
        Draft draft = workspace.draft();
        List<String> parts = draft.items().stream().map(ItemDraft::name).toList();
        ItemDraft first = workspace.item().orElse(draft.items().get(0));
        List<Prompts.Question> questions = List.of(
                new Prompts.Question("part", "Part", first.name(), "", parts),
                new Prompts.Question(
                        "lastOrder",
                        "Last month to order in",
                        shown(first.values(), Field.LAST_ORDER).orElse(""),
                        "such as June " + now().plusMonths(7).getYear() + ", or blank for none"));
        ask("Set a last order", "set a last order", questions, answers -> {
            Draft changed = draft.change(
                    Place.item(answers.get(0)),
                    values -> typed(values, Field.LAST_ORDER, LastOrders.withYear(answers.get(1), now())));
            workspace.select(answers.get(0));
            return withHorizon(draft, changed);
        });
    }

    public void setHorizon() {
        Draft draft = workspace.draft();
        Horizon start = draft.horizon().orElseGet(() -> TimeEdits.likelyHorizon(draft, now()));
        List<Prompts.Question> questions = List.of(
                new Prompts.Question("from", "First month", Months.inWords(start.from()), "both blank for no horizon"),
                new Prompts.Question("to", "Last month", Months.inWords(start.to()), ""));
        ask("Set the horizon", "set the horizon", questions, answers -> {
            Draft changed = draft.change(
                    Place.DEFAULTS,
                    values ->
                            typed(typed(values, Field.HORIZON_FROM, answers.get(0)), Field.HORIZON_TO, answers.get(1)));
            InputException.throwIfAny(Horizons.faults(changed).stream()
                    .filter(fault -> fault.place().equals(Place.DEFAULTS))
                    .map(fault -> fault.toFault().inWords())
                    .toList());
            return changed;
        });
    }

    /** Asks again, with what was typed, until the answers can be used or the user cancels. */
    private void ask(String title, String step, List<Prompts.Question> first, Function<List<String>, Draft> edit) {
        List<Prompts.Question> questions = new ArrayList<>(first);
        Draft before = workspace.draft();
        while (true) {
            Optional<Map<Prompts.Question, String>> given = workspace.prompts().form(title, List.copyOf(questions));
            if (given.isEmpty()) {
                return;
            }
            List<String> answers = questions.stream()
                    .map(each -> given.get().getOrDefault(each, ""))
                    .toList();
            try {
                Draft changed = edit.apply(answers);
                if (workspace.edit(step, changed)) {
                    workspace.say(Horizons.faults(changed).stream()
                            .findFirst()
                            .map(fault -> fault.toFault().inWords().toString())
                            .orElse(newHorizon(before, changed).strip()));
                }
                return;
            } catch (InputException e) {
                workspace.prompts().tell("Nothing was changed", Words.capitalized(String.valueOf(e.getMessage())));
                questions.replaceAll(old -> new Prompts.Question(
                        old.id(), old.label(), given.get().getOrDefault(old, ""), old.hint(), old.choices()));
            }
        }
    }

    private static FieldValues typed(FieldValues values, Field field, String text) {
        // A sign would read as a change in the size, and the cell holds the size itself.
        if (field == Field.SYSTEMS && text.strip().startsWith("+")) {
            throw new InputException(
                    field.label(), "enter the whole fleet's size from that month, not the number that it grows by.");
        }
        Optional<Cell> cell = CellText.read(field, text, Locale.getDefault());
        if (cell.orElse(null) instanceof Cell.Rejected) {
            throw new InputException(field.label(), Validation.notAllowed(field, text));
        }
        return cell.map(known -> values.with(field, known)).orElse(values.without(field));
    }

    private static Optional<String> shown(FieldValues values, Field field) {
        return values.get(field).map(cell -> CellText.editable(field, cell));
    }

    private List<Place> fleets() {
        return workspace
                .draft()
                .tables()
                .fleetsAndChanges()
                .map(row -> Place.fleet(row.base(), row.type()))
                .distinct()
                .toList();
    }

    private Optional<Place> named(String answer) {
        return fleets().stream()
                .filter(fleet -> name(fleet).equals(answer) || withSize(fleet).equals(answer))
                .findFirst();
    }

    /** "Four more" is typed as a whole size, so the form tells today's. */
    private String withSize(Place fleet) {
        return name(fleet)
                + shown(workspace.draft().tables().values(fleet), Field.SYSTEMS)
                        .map(size -> ": " + size + " today")
                        .orElse("");
    }

    private static String name(Place fleet) {
        return fleet.type().isEmpty() ? "The fleet at " + fleet.base() : fleet.label();
    }
}
