package imes.io.importer.columns;

import static java.util.Objects.requireNonNull;

import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Header;
import imes.io.sheet.Sheet;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles what each column of a sheet means, from its headers and the user's mapping, or finds that the user must say. */
public final class ColumnMatcher {
    private static final Pattern DEPOT =
            Pattern.compile("(?i)(?:at )?(?:the )?(?:central )?depot(?: shop| repair| level)?");
    private static final Pattern BASE =
            Pattern.compile("(?i)(?:at )?(?:the |each )?(?:base|site|station|local)s?(?: shop| repair| level)?");

    /** Words before "stock" that name a kind of stock, not a site. */
    private static final Pattern NO_SITE = Pattern.compile(
            "(?i).*\\b(?:min|max|minimum|maximum|total|sum|all|safety|reorder|recommended|required|target|planned|proposed|average"
                    + "|serviceable|unserviceable|new|old|last|next|opening|closing|excess|free|reserved|value|cost|date|not|of|by|to|\\d+)\\b.*");

    private final Sheet sheet;
    private final HeaderRows rows;
    private final Mapping mapping;
    private final Findings findings;
    private final List<ListColumn> columns = new ArrayList<>();
    private final Map<Integer, Header> headers = new HashMap<>();
    private final Set<Integer> settled = new HashSet<>();

    private ColumnMatcher(Sheet sheet, HeaderRows rows, Mapping mapping, Findings findings) {
        this.sheet = sheet;
        this.rows = rows;
        this.mapping = mapping;
        this.findings = findings;
    }

    public static List<ListColumn> match(Sheet sheet, HeaderRows rows, Mapping mapping, Findings findings) {
        ColumnMatcher matcher = new ColumnMatcher(sheet, rows, mapping, findings);
        IntStream.range(0, rows.titles().size()).forEach(matcher::add);
        matcher.readHistory();
        matcher.change(column -> ShopAndPoolHeaders.inContext(column, sheet.name(), matcher.columns));
        matcher.readSpec2000();
        matcher.moveTurnaroundToDepot();
        matcher.findSites();
        matcher.dropRivals();
        matcher.reportSkipped();
        return List.copyOf(matcher.columns);
    }

    public static boolean namesDepot(String text) {
        return DEPOT.matcher(text).matches();
    }

    private void add(int index) {
        HeaderRows.Title title = rows.titles().get(index);
        if (title.text().isEmpty() && !isFilled(index)) {
            return;
        }
        Header bare = Header.of(title.text());
        Optional<Header> grouped = grouped(title, bare);
        String text = grouped.isPresent() || (!title.group().isEmpty() && isRepeated(title))
                ? title.group() + " " + title.text()
                : title.text();
        boolean unique = !text.isEmpty()
                && columns.stream().noneMatch(column -> column.header().equals(text));
        String name = unique ? text : (text + " [" + SheetRow.letters(index) + "]").strip();
        Header header = grouped.orElse(bare);
        Optional<ColumnRule> chosen = mapping.ruleFor(name)
                .or(() -> grouped.filter(any -> !isRepeated(title)).flatMap(any -> mapping.ruleFor(title.text())));
        headers.put(index, header);
        chosen.ifPresent(rule -> settled.add(index));
        columns.add(new ListColumn(index, name, chosen.map(header::complete).orElse(header.rule()), SheetCell.EMPTY));
    }

    /** Empty where the group adds nothing to what the header says by itself. */
    private static Optional<Header> grouped(HeaderRows.Title title, Header bare) {
        if (title.group().isEmpty()) {
            return Optional.empty();
        }
        String group = namesDepot(title.group())
                ? "Depot"
                : BASE.matcher(title.group()).matches() ? "Base" : title.group();
        return Stream.of(group + " " + title.text(), title.text() + " " + group)
                .map(Header::of)
                .filter(Header::isKnown)
                .findFirst()
                .or(() -> bare.rule()
                        .role()
                        .atDepot()
                        .filter(role -> namesDepot(group))
                        .map(role -> new Header(bare.words(), bare.rule().with(role), bare.loose(), Optional.empty())))
                .filter(header -> !header.rule().equals(bare.rule())
                        && header.rule().role().kind() != ColumnRole.Kind.TEXT);
    }

    private void readHistory() {
        boolean log = LogColumns.isLog(columns, column -> header(column).loose() && !settled.contains(column.index()));
        boolean unitHours = has(role -> role.is(Field.HISTORY_HOURS));
        List<ListColumn> before = List.copyOf(columns);
        change(column -> log ? LogColumns.inLog(column) : LogColumns.elsewhere(column, unitHours));
        for (int i = 0; i < columns.size(); i++) {
            ListColumn column = columns.get(i);
            if (column.isSkipped()
                    && (log
                            ? !before.get(i).isSkipped() || settled.add(column.index())
                            : !before.get(i).isSkipped())) {
                findings.notice("Skipped " + column.place()
                        + (log ? ", which a removal log does not need." : ", which only a removal log needs."));
            }
        }
    }

    /** In a provisioning list in ATA Spec 2000's codes, "Item" is the line's number, times are days, and scrap is per thousand. */
    private void readSpec2000() {
        boolean spec2000 = columns.stream().anyMatch(column -> column.header().equalsIgnoreCase("PNR"));
        boolean partNumbers = columns.stream()
                        .filter(column -> column.role().equals(ColumnRole.ITEM))
                        .count()
                > 1;
        change(column -> {
            String header = column.header().toUpperCase(Locale.ROOT);
            if (partNumbers && header.matches("ITEM(?: NO\\.?)?") && countsLines(column)) {
                findings.notice("Skipped " + column.place() + ", which numbers the lines.");
                return ColumnRule.SKIP;
            }
            if (header.equals("SCR") && spec2000) {
                findings.notice("Took " + column.place() + " to be per thousand removals, as in Spec 2000.");
                return column.rule().with(ColumnRule.Scale.PERMILLE);
            }
            if (spec2000 && (header.equals("TAT") || header.equals("LTM"))) {
                findings.notice("Took " + column.place() + " to be in days, as in Spec 2000.");
                return column.rule().with(ColumnUnit.DAY);
            }
            return column.rule();
        });
    }

    private boolean countsLines(ListColumn column) {
        return sheet.top().stream()
                .filter(row ->
                        row.number() > rows.lastRow() && !column.cell(row).isBlank())
                .allMatch(row -> column.cell(row).text().strip().matches("\\d{1,5}"));
    }

    /** A bare TAT under "Base" cannot be the base's if that has a repair time too, and the depot has none. */
    private void moveTurnaroundToDepot() {
        if (has(role -> role.is(Field.REPAIR_TIME) || role.is(Field.REPAIR_RATE))
                && !has(role -> role.fills(Field.DEPOT_REPAIR_RATE))) {
            boolean channels = has(role -> role.is(Field.DEPOT_CHANNELS));
            change(column -> {
                if (!column.role().is(Field.TURNAROUND)
                        || !Header.of(rows.titles().get(column.index()).text())
                                .rule()
                                .role()
                                .is(Field.DEPOT_TURNAROUND)) {
                    return column.rule();
                }
                findings.notice("Took " + column.place() + " to be the depot's, since the base has a repair time."
                        + (channels
                                ? " It counts as hands-on time in the depot's channels; if it holds the waiting already, say that it means depotTurnaround."
                                : ""));
                return column.rule().with(ColumnRole.of(channels ? Field.DEPOT_REPAIR_TIME : Field.DEPOT_TURNAROUND));
            });
        }
    }

    /** Where no column names the site, headers such as "DEN on hand" may. One alone could be chance. */
    private void findSites() {
        boolean items = has(ColumnRole.ITEM::equals);
        change(column ->
                !items && column.header().equalsIgnoreCase("Type") ? ColumnRule.of(ColumnRole.TYPE) : column.rule());
        // Among parts, a bare "Type" or "Model" is as likely the part's own.
        change(column -> items
                        && column.role().equals(ColumnRole.TYPE)
                        && column.header().matches("(?i)type|model")
                ? ColumnRule.SKIP
                : column.rule());
        if (!items || has(List.of(ColumnRole.BASE, ColumnRole.REMOVAL_DATE)::contains)) {
            return;
        }
        Map<Integer, ColumnRule> sited = new HashMap<>();
        columns.stream()
                .filter(column -> !settled.contains(column.index()))
                .forEach(column -> sited(column).ifPresent(rule -> sited.put(column.index(), rule)));
        if (sited.size() > 1) {
            change(column -> sited.getOrDefault(column.index(), column.rule()));
        }
        // The user has said that several columns hold stock, so their headers name the sites.
        List<ListColumn> unsited = columns.stream()
                .filter(column -> settled.contains(column.index())
                        && column.role().isOfOneSite()
                        && column.rule().site().isEmpty())
                .toList();
        columns.replaceAll(column -> unsited.contains(column)
                        && unsited.stream()
                                        .filter(other -> other.role().equals(column.role()))
                                        .count()
                                > 1
                ? column.with(column.rule().at(Optional.of(column.header())))
                : column);
        columns.replaceAll(column -> column.role().is(Field.SPARES)
                        && column.rule()
                                .site()
                                .filter(ColumnMatcher::namesDepot)
                                .isPresent()
                ? column.with(ColumnRule.of(ColumnRole.of(Field.DEPOT_SPARES)))
                : column);
        List<String> sites = columns.stream()
                .flatMap(column -> column.rule().site().stream())
                .distinct()
                .toList();
        if (!sites.isEmpty()) {
            findings.notice("Read the sites from the headers: " + Words.list(sites, 12) + ".");
        }
    }

    private Optional<ColumnRule> sited(ListColumn column) {
        HeaderRows.Title title = rows.titles().get(column.index());
        List<String> words = List.of(title.text().split("[\\h_:/()\\[\\]]+| - ", 0));
        Stream<List<String>> splits = !column.isSkipped()
                ? Stream.empty()
                : IntStream.range(1, words.size())
                        .mapToObj(i -> List.of(
                                String.join(" ", words.subList(0, i)),
                                String.join(" ", words.subList(i, words.size()))));
        return Stream.concat(Stream.of(List.of(title.group(), title.text())), splits)
                .flatMap(pair -> Stream.of(pair, List.of(pair.get(1), pair.get(0))))
                .filter(pair -> !pair.get(0).isBlank()
                        && !NO_SITE.matcher(pair.get(0)).matches()
                        && !BASE.matcher(pair.get(0)).matches()
                        && ShopAndPoolHeaders.couldBeSite(Header.of(pair.get(0))))
                .map(pair ->
                        Header.of(pair.get(1)).rule().at(Optional.of(pair.get(0).replaceFirst("(?i)^(?:at|in) ", ""))))
                .filter(rule -> rule.role().isOfOneSite())
                .min(Comparator.comparingInt(rule -> rule.site().orElseThrow().length()));
    }

    private void dropRivals() {
        for (ListColumn column : List.copyOf(columns)) {
            Optional<ListColumn> rival = columns.stream()
                    .filter(other -> other.index() != column.index() && isRival(column, other))
                    .findFirst();
            if (rival.isPresent() && header(column).loose() && !settled.contains(column.index())) {
                findings.notice(
                        "Skipped " + column.place() + ", since " + rival.get().place() + " says the same.");
                change(other -> other.index() == column.index() ? ColumnRule.SKIP : other.rule());
            }
        }
    }

    private boolean isRival(ListColumn column, ListColumn other) {
        if (column.role().equals(ColumnRole.TRANSIT)) {
            return other.role().is(Field.TIME_FROM_DEPOT) && has(role -> role.is(Field.TIME_TO_DEPOT));
        }
        return !column.isSkipped()
                && column.role().equals(other.role())
                && column.rule().site().equals(other.rule().site())
                && (!header(other).loose() || column.role().kind() == ColumnRole.Kind.TEXT);
    }

    private void reportSkipped() {
        for (ListColumn column : columns) {
            Header header = header(column);
            if (column.isSkipped()
                    && !settled.contains(column.index())
                    && header.doubt().isPresent()
                    && isFilled(column.index())) {
                findings.ask(
                        column.place(),
                        header.doubt().get() + ". Mend the list, say what the column means, or skip it.");
            } else if (column.isSkipped() && !settled.contains(column.index())) {
                findings.skipped("Skipped " + column.place() + ", whose meaning is unknown.");
            } else if (column.role().kind() != ColumnRole.Kind.TEXT
                    && column.rule().scale().isEmpty()
                    && (header.words().hasUnknownMultiplier()
                            || (header.words().inPercent()
                                    && !column.role().kind().share()
                                    && !column.role().is(Field.FAILURE_RATE)))) {
                findings.notice("Took the values in " + column.place()
                        + " as they stand, with no multiplier or percent from its header.");
            }
        }
    }

    /** Leaves alone what the user has said, and what has been reported. */
    private void change(Function<ListColumn, ColumnRule> rule) {
        columns.replaceAll(column -> {
            ColumnRule changed = settled.contains(column.index()) ? column.rule() : rule.apply(column);
            if (changed.equals(ColumnRule.SKIP)
                    && !column.isSkipped()
                    && !column.role().equals(ColumnRole.TYPE)) {
                settled.add(column.index());
            }
            return column.with(changed);
        });
    }

    private boolean has(Predicate<ColumnRole> role) {
        return columns.stream().map(ListColumn::role).anyMatch(role);
    }

    private Header header(ListColumn column) {
        return requireNonNull(headers.get(column.index()));
    }

    private boolean isRepeated(HeaderRows.Title title) {
        return rows.titles().stream()
                        .filter(other -> other.text().equals(title.text()))
                        .count()
                > 1;
    }

    private boolean isFilled(int index) {
        return sheet.isFilled(index, rows.lastRow() + 1);
    }
}
