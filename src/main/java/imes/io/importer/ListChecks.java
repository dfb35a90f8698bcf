package imes.io.importer;

import imes.io.importer.findings.Findings;
import imes.io.importer.findings.RowFate;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.ListReading;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import java.util.List;
import java.util.function.Predicate;

/** What can only be asked or said once all the lists are known. */
record ListChecks(List<ListReading> lists, Destination destination, Findings findings) {
    /** What is 0 where nothing states it, and so could be in a column that was skipped. */
    private static final List<Field> ZERO_IF_ABSENT = List.of(
            Field.MIN_FILL_RATE,
            Field.SHORTAGE_COST,
            Field.TIME_TO_DEPOT,
            Field.TIME_FROM_DEPOT,
            Field.BASE_REPAIR_SHARE,
            Field.SPARES);

    /** Numbers under such a header name something, and count nothing. */
    private static final String LABELS =
            "ata|chapter|weight|page|line|no|number|id|code|year|rev|revision|location|bin|batch|lot";

    void beforeWriting() {
        List<ListReading> read = fromFiles();
        if (read.isEmpty()) {
            return;
        }
        boolean updates = destination.open().isPresent();
        String header = "row " + Math.max(1, read.get(0).list().header().lastRow());
        if (!has(ColumnRole.ITEM::equals)
                && (!updates
                        || read.stream()
                                .allMatch(list -> list.level() == Level.DEFAULTS
                                        && list.rows().size() != 1))) {
            findings.ask("item", header, withoutParts(read));
            return;
        }
        if (read.stream()
                .filter(list -> updates || list.has(ColumnRole.ITEM::equals))
                .allMatch(list -> list.rows().isEmpty()
                        && list.findings().questions().isEmpty()
                        && (list.list().rows().isEmpty() || givesValues(list)))) {
            findings.ask(
                    header,
                    read.stream().allMatch(list -> list.list().rows().isEmpty())
                            ? "no rows follow the header. Add one for each part and base."
                            : "every row below the header was left out. Check which rows are the header, and which are kept.");
        }
        for (ListReading list : read) {
            askAboutDoubts(list);
            if (updates || read.size() > 1) {
                askIfNothingIsRead(list, updates && read.size() == 1);
            }
        }
        checkConditions(updates);
    }

    private static String withoutParts(List<ListReading> read) {
        return read.stream().allMatch(list -> list.level() == Level.FLEET_CHANGE)
                ? "it is a fleet plan, which has no parts. Update a scenario from it, or import it together with a list of parts."
                : "no column names the part. Head one \"Part\" or \"Part number\", say which column it is, or give one value for it.";
    }

    private List<ListReading> fromFiles() {
        return lists.stream().filter(list -> !list.list().name().isEmpty()).toList();
    }

    private void askAboutDoubts(ListReading list) {
        list.list().outline().doubts().forEach((column, role) -> {
            Field field = role.target().orElseThrow();
            if (!has(other -> other.fills(field)) && !isGivenLater(field)) {
                list.findings()
                        .ask(
                                column.place(),
                                Phrase.of("it looks like ")
                                        .then(role)
                                        .then(
                                                ", but its header says more than that. Say what the column means (--column \""
                                                        + column.header() + "=" + role.id() + "\"), or skip it."));
            }
        });
    }

    private static boolean givesValues(ListReading list) {
        return list.columns().all().stream()
                .anyMatch(column -> column.index() >= 0
                        && (column.role().term().isPresent() || column.role().equals(ColumnRole.PERIOD_REMOVALS)));
    }

    private void askIfNothingIsRead(ListReading list, boolean onlyUpdate) {
        if (givesValues(list) || !list.findings().questions().isEmpty()) {
            return;
        }
        boolean givesText = list.has(role ->
                !role.equals(ColumnRole.SKIP) && !role.equals(ColumnRole.ITEM) && !role.equals(ColumnRole.BASE));
        List<ListColumn> numbers = list.list().outline().unknown().stream()
                .filter(column -> !Clues.mentions(column.header(), LABELS))
                .toList();
        if (!list.has(role -> !role.equals(ColumnRole.SKIP))) {
            list.findings()
                    .ask(
                            "",
                            "none of its columns has a known meaning. Say which rows are the header and what the columns mean, or leave the list out.");
        } else if (list.level() == Level.FLEET_CHANGE && !list.isOwnTable()) {
            list.findings()
                    .ask(
                            "",
                            Phrase.of(
                                            "it is a fleet plan, but no column gives the fleets' sizes. Say which column means ")
                                    .then(ColumnRole.FLEET_SIZE)
                                    .then(", or ")
                                    .then(ColumnRole.FLEET_ADDED)
                                    .then(" if it counts arrivals."));
        } else if (!numbers.isEmpty() && (list.has(ColumnRole.ITEM::equals) || !givesText)) {
            list.findings()
                    .ask(
                            numbers.get(0).place(),
                            "it holds numbers, and no column of numbers in this list has a known meaning. Say what it means (--column \""
                                    + numbers.get(0).header() + "=spares\", for example), or skip it."
                                    + siteAdvice(numbers));
        } else if (!givesText && !list.list().outline().breakdowns().isEmpty()) {
            list.findings()
                    .ask(
                            "",
                            "its rows name units, and nothing says whether they are spares. Say what the list is for (--sheet-use \""
                                    + list.list().name() + "=stock\"), or leave it out.");
        } else if (onlyUpdate && !givesText && lists.size() == 1) {
            list.findings()
                    .ask(
                            "",
                            "no column gives a value that the scenario holds, so the update would change nothing. Say what its columns mean.");
        }
    }

    private static String siteAdvice(List<ListColumn> numbers) {
        return numbers.size() < 2
                ? ""
                : " If the columns are sites, say so (--sites \""
                        + numbers.get(0).header() + ".."
                        + numbers.get(numbers.size() - 1).header() + "=spares\", or =operating).";
    }

    private void checkConditions(boolean updates) {
        List<ListColumn> stock = fromFiles().stream()
                .flatMap(list -> list.columns().all().stream())
                .filter(column -> column.index() >= 0 && column.role().isStock())
                .toList();
        if (stock.isEmpty()) {
            return;
        }
        List<ColumnRole> away =
                List.of(ColumnRole.UNSERVICEABLE, ColumnRole.IN_REPAIR, ColumnRole.ON_ORDER, ColumnRole.OTHER_STOCK);
        ListColumn first = stock.get(0);
        boolean byCondition = fromFiles().stream()
                .flatMap(list -> list.list().outline().breakdowns().keySet().stream())
                .anyMatch(column -> Clues.mentions(column.header(), "condition|cond|status|state"));
        if (updates && stock.stream().allMatch(column -> away.contains(column.role()))) {
            findings.ask(
                    first.place(),
                    Phrase.of(
                                    "it counts only spares that are off the shelf, yet would replace all that the scenario owns. Join the list of serviceable stock, say that it means ")
                            .then(ColumnRole.of(Field.SPARES))
                            .then(", or skip it."));
        } else if (!byCondition
                && stock.stream()
                        .allMatch(column -> column.role().equals(ColumnRole.SERVICEABLE)
                                || (column.role().isDirect() && Clues.isOnHand(column.header())))) {
            findings.notice(
                    "Only the stock on hand is listed, in " + first.place()
                            + ". Spares that are unserviceable, in repair or on order are owned too; if there are any, add their columns, or the plan will buy too many.");
        }
    }

    void afterWriting(Draft draft) {
        for (ListReading list : fromFiles()) {
            boolean allLeftOut = list.ledger().fates().stream().noneMatch(fate -> fate.use() == RowFate.Use.READ);
            boolean onlyUpdate = destination.open().isPresent() && fromFiles().size() == 1;
            if ((onlyUpdate || (list.onlyRefers() && givesValues(list)))
                    && !list.rows().isEmpty()
                    && allLeftOut) {
                list.findings()
                        .ask(
                                "",
                                "it names no part that the scenario plans, so it would change nothing. Check its part numbers, or say that it is left out (--sheet-use \""
                                        + list.list().name() + "=skip\").");
            }
        }
        List<String> zeros = ZERO_IF_ABSENT.stream()
                .filter(field -> !draft.states(field) && !has(role -> role.fills(field)) && !isGivenLater(field))
                .map(Field::noun)
                .toList();
        if (lists.stream().anyMatch(list -> list.findings().skippedColumn())
                && lists.stream().allMatch(list -> list.findings().questions().isEmpty())
                && findings.questions().isEmpty()
                && destination.open().isEmpty()
                && !zeros.isEmpty()) {
            findings.notice("No column gives these, so each was taken as 0: " + String.join(", ", zeros)
                    + ". If a skipped column holds one, say what it means.");
        }
    }

    private boolean isGivenLater(Field field) {
        return destination.givenLater().stream().anyMatch(given -> given.workedOut() == field);
    }

    private boolean has(Predicate<ColumnRole> role) {
        return lists.stream().anyMatch(list -> list.has(role));
    }
}
