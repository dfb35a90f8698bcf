package imes.io.importer.columns;

import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.importer.vocabulary.Phrase;
import imes.io.importer.vocabulary.PlanPeriods;
import imes.tables.Field;
import imes.tables.Level;
import imes.text.Words;
import java.util.List;
import java.util.Optional;

/** Recognises a fleet plan: a list of bases or types with a row for each change, or with a column for each month or year. */
public final class FleetPlanHeaders {
    private static final String FLEET =
            "fleets?|aircraft|ships|vehicles|machines|trains|systems|plan|deliveries|changes";
    private static final String OTHER_FIGURES =
            "hours|fh|cycles|utili[sz]ation|removals?|failures?|demand|costs?|budget|spend|stock|availability|history";
    private static final String EVENTS =
            "deliver(?:y|ies|ed)?|arrivals?|additions?|retire(?:d|ments?)?|disposals?|phase.?(?:in|out)";
    private static final String RETIREMENT =
            "(?i)retire(?:d|ments?)?|disposals?|phase.?out|out|exit|sold|sale|(?:lease )?return|withdrawn";
    private static final String FROM =
            "(?:(?:valid|effective|starts?|starting|as|change|delivery|entry into service|in service|eis) ?)?"
                    + "(?:from|of)? ?(?:date|month|period|quarter|year|year month)?|when|since";
    private static final String ADDED =
            "(?:net |fleet |aircraft )?(?:changes?|deliver(?:y|ies|ed)|additions?|added|arrivals?|arriving|delta)";
    private static final String RETIRED =
            "(?:aircraft )?(?:retire(?:d|ments?|s)|retiring|disposals?|withdrawn|leaving)";
    private static final String SIZE =
            "(?:new |total |planned )?(?:fleet size|fleet|size|aircraft)(?: after| total)?|in service|total";

    private final ColumnGuesses guesses;

    private FleetPlanHeaders(ColumnGuesses guesses) {
        this.guesses = guesses;
    }

    /** The text that dates a column. A year may stand above its months. */
    public static String period(HeaderRows.Title title) {
        return !isPeriod(title.text()) && !PlanPeriods.isToday(title.text())
                ? (title.text() + " " + title.group()).strip()
                : title.text();
    }

    private static boolean isPeriod(String text) {
        return !PlanPeriods.starts(text).isEmpty() || PlanPeriods.isVague(text);
    }

    /** Settles the columns if the sheet is such a plan. */
    static void match(ColumnGuesses guesses) {
        boolean named = guesses.has(role -> role.equals(ColumnRole.BASE) || role.equals(ColumnRole.TYPE))
                || guesses.all().stream().anyMatch(column -> column.header().matches("(?i)type|aircraft|fleet"));
        boolean other = guesses.mapping()
                        .sheetRule()
                        .purpose()
                        .filter(said -> said != SheetPurpose.VALUES)
                        .isPresent()
                || guesses.has(role -> role.equals(ColumnRole.ITEM) || role.namesShop() || role.isOfPool());
        FleetPlanHeaders headers = new FleetPlanHeaders(guesses);
        if (named && !other && (headers.byColumn() || headers.byRow())) {
            guesses.change(column -> headers.namesTypes(column) ? ColumnRule.of(ColumnRole.TYPE) : column.rule());
        }
    }

    private boolean namesTypes(ListColumn column) {
        return column.role().equals(ColumnRole.FLEET_SIZE)
                && !guesses.has(ColumnRole.TYPE::equals)
                && column.header().matches("(?i)aircraft|fleet")
                && guesses.isFilled(column.index())
                && !guesses.holdsNumbers(column);
    }

    private boolean byColumn() {
        List<ListColumn> run = guesses.unknown().stream()
                .filter(column -> isPeriod(period(guesses.title(column))))
                .toList();
        if (!guesses.has(ColumnRole.FLEET_IN_PERIOD::equals) && !areSizes(run)) {
            return false;
        }
        for (ListColumn column : guesses.unknown()) {
            if (run.contains(column) || PlanPeriods.isToday(column.header())) {
                guesses.settle(column, ColumnRule.of(ColumnRole.FLEET_IN_PERIOD));
            }
        }
        return true;
    }

    /** Among other sheets, only a title tells a fleet plan from any other figure by base and month. */
    private boolean areSizes(List<ListColumn> run) {
        boolean today = guesses.unknown().stream().anyMatch(column -> PlanPeriods.isToday(column.header()));
        if (run.size() < (today ? 1 : 2) || run.stream().noneMatch(guesses::holdsNumbers)) {
            return false;
        }
        String about = String.join(" ", guesses.titles()) + " "
                + guesses.title(run.get(0)).group();
        boolean alone = guesses.context().titles().size() > 1;
        if (Clues.mentions(about, OTHER_FIGURES) || !(alone || Clues.mentions(about, FLEET))) {
            return false;
        }
        if (Clues.mentions(about, EVENTS)) {
            guesses.findings()
                    .ask(
                            run.get(0).place(),
                            "it starts a run of periods, but the title suggests that they count arrivals or retirements. If each holds the whole fleet's size, say so for the first (--column \""
                                    + run.get(0).header() + "=" + ColumnRole.FLEET_IN_PERIOD.id()
                                    + "\"). Otherwise give the list a row for each change, with a column Change.");
        } else if (Clues.mentions(about, "year.?end|end of (?:the )?year")
                && PlanPeriods.isLonger(period(guesses.title(run.get(0))))) {
            guesses.findings()
                    .ask(
                            run.get(0).place(),
                            "the title says that the sizes are those at each year's end, but a year is read as holding from January. Head each column with the month from which it holds, such as Dec 2027. If January is right, say so for the first (--column \""
                                    + run.get(0).header() + "=" + ColumnRole.FLEET_IN_PERIOD.id() + "\").");
        }
        return true;
    }

    private boolean byRow() {
        List<ListColumn> dates = guesses.all().stream().filter(this::dates).toList();
        Optional<ListColumn> year = dates.stream()
                .filter(column -> dates.size() > 1 && column.header().equalsIgnoreCase("Year"))
                .findFirst();
        Optional<ListColumn> from = dates.stream()
                .filter(column -> !year.equals(Optional.of(column)))
                .findFirst();
        if (from.isEmpty() || !statesFleets(from.get())) {
            return false;
        }
        guesses.settle(from.get(), ColumnRule.of(ColumnRole.FLEET_FROM));
        year.ifPresent(column -> guesses.settle(column, ColumnRule.of(ColumnRole.PERIOD_YEAR)));
        for (ListColumn column : guesses.unknown()) {
            count(column).ifPresent(role -> guesses.settle(column, ColumnRule.of(role)));
            if (column.header().matches("(?i)(?:valid )?(?:to|until|till|end)(?: date| month)?")
                    && guesses.isFilled(column.index())) {
                guesses.findings()
                        .ask(
                                column.place(),
                                "a fleet change holds until the fleet's next row, so an end cannot be read. Add a row for the month in which the fleet changes again, with 0 if it retires, and skip this column.");
            }
        }
        if (tellsOfEvents(from.get())) {
            guesses.all().stream().filter(this::mayCount).forEach(this::askWhatItCounts);
        }
        if (addsEveryRow()) {
            guesses.unknown().forEach(this::askAboutRetirements);
        }
        return true;
    }

    /** Whether its title, the header of its dates or some column of words speaks of deliveries or retirements. */
    private boolean tellsOfEvents(ListColumn from) {
        return Clues.mentions(String.join(" ", guesses.titles()) + " " + from.header(), EVENTS)
                || guesses.unknown().stream()
                        .flatMap(column -> guesses.sample(column).stream())
                        .anyMatch(cell -> cell.label().strip().matches("(?i)" + EVENTS));
    }

    /** "Aircraft" is the whole fleet in a plan, and the number that arrive in a list of deliveries. */
    private boolean mayCount(ListColumn column) {
        return column.role().equals(ColumnRole.FLEET_SIZE)
                && !guesses.isSaid(column)
                && guesses.holdsNumbers(column)
                && !Clues.mentions(column.header(), "fleet|size|total|after|service")
                && !guesses.has(role -> role.equals(ColumnRole.FLEET_ADDED) || role.equals(ColumnRole.FLEET_RETIRED));
    }

    private boolean addsEveryRow() {
        return guesses.has(ColumnRole.FLEET_ADDED::equals)
                && !guesses.has(role -> role.equals(ColumnRole.FLEET_RETIRED) || role.equals(ColumnRole.FLEET_SIZE))
                && guesses.all().stream()
                        .filter(column -> column.role().equals(ColumnRole.FLEET_ADDED))
                        .flatMap(column -> guesses.sample(column).stream())
                        .noneMatch(cell -> cell.label().strip().matches("[-−–(].*\\d.*"));
    }

    private void askAboutRetirements(ListColumn column) {
        guesses.sample(column).stream()
                .map(cell -> cell.label().strip())
                .filter(text -> text.matches(RETIREMENT))
                .filter(any ->
                        guesses.mapping().sheetRule().filter(column.header()).equals(RowFilter.NONE))
                .findFirst()
                .ifPresent(text -> guesses.findings()
                        .ask(
                                column.place(),
                                "some rows say " + Words.quote(text)
                                        + ", but their numbers would be added to the fleet. Give them a minus sign, or say that those rows subtract (--subtract \""
                                        + column.header() + "=" + text + "\")."));
    }

    private void askWhatItCounts(ListColumn column) {
        guesses.findings()
                .ask(
                        column.place(),
                        Phrase.of(
                                        "the list speaks of deliveries or retirements, so this could be their number or the whole fleet's size. Say that it means ")
                                .then(ColumnRole.FLEET_ADDED)
                                .then(", ")
                                .then(ColumnRole.FLEET_RETIRED)
                                .then(" or ")
                                .then(ColumnRole.FLEET_SIZE)
                                .then(" (--column \"" + column.header() + "=" + ColumnRole.FLEET_ADDED.id() + "\")."));
    }

    /** A list of hours by base and month tells of the past, unless it is called a plan. */
    private boolean statesFleets(ListColumn from) {
        String about = String.join(" ", guesses.titles());
        boolean sizes = guesses.has(role -> role.equals(ColumnRole.FLEET_SIZE) || role.fills(Field.SYSTEMS))
                || guesses.unknown().stream().anyMatch(column -> count(column).isPresent());
        return guesses.isSaid(from) || sizes || Clues.mentions(about, "fleet plan|fleet changes|plan");
    }

    private Optional<ColumnRole> count(ListColumn column) {
        String words = words(column);
        if (guesses.isFilled(column.index()) && !guesses.holdsNumbers(column)) {
            return Optional.empty();
        }
        if (words.matches(SIZE) && !guesses.has(ColumnRole.FLEET_SIZE::equals)) {
            return Optional.of(ColumnRole.FLEET_SIZE);
        }
        if (words.matches(ADDED) || column.header().matches("\\+ ?/? ?[-−]|±")) {
            return Optional.of(ColumnRole.FLEET_ADDED);
        }
        return Optional.of(ColumnRole.FLEET_RETIRED).filter(role -> words.matches(RETIRED));
    }

    private boolean dates(ListColumn column) {
        if (guesses.isSaid(column) || column.role().equals(ColumnRole.FLEET_FROM)) {
            return column.role().equals(ColumnRole.FLEET_FROM);
        }
        String words = words(column);
        boolean free = column.isSkipped() || column.role().equals(ColumnRole.REMOVAL_DATE);
        boolean sure = words.equals("from")
                && (guesses.sheet().name().equals(Level.FLEET_CHANGE.title())
                        || guesses.has(ColumnRole.FLEET_SIZE::equals));
        return free && !words.isEmpty() && words.matches(FROM) && (sure || holdsPeriods(column));
    }

    /** A month needs no year where that has a column of its own. */
    private boolean holdsPeriods(ListColumn column) {
        boolean years = guesses.all().stream().anyMatch(other -> other.header().equalsIgnoreCase("Year"));
        return guesses.sample(column).stream()
                .anyMatch(cell -> isPeriod(cell.label())
                        || (years && !PlanPeriods.starts(cell.label() + " 2000").isEmpty()));
    }

    private static String words(ListColumn column) {
        return new HeaderWords(column.header().replaceAll("\\(.*\\)", "")).words();
    }
}
