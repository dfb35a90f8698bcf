package imes.io.importer.columns;

import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.tables.Field;
import imes.text.Words;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the sites of a list that has a column for each, and none that names them. */
public final class SiteColumns {
    private static final Pattern DEPOT =
            Pattern.compile("(?i)(?:at )?(?:the )?(?:central )?depot(?: shop| repair| level)?");
    private static final Pattern BASE =
            Pattern.compile("(?i)(?:at )?(?:the |each )?(?:base|site|station|local)s?(?: shop| repair| level)?");

    /** Words before "stock" that name a kind of stock, not a site. */
    private static final Pattern NO_SITE = Pattern.compile(
            "(?i).*\\b(?:min|max|minimum|maximum|total|sum|all|safety|reorder|recommended|required|target|planned|proposed|average"
                    + "|serviceable|unserviceable|new|old|last|next|opening|closing|excess|free|reserved|value|cost|date|not|of|by|to|\\d+)\\b.*");

    private static final Pattern STOCK_WORD =
            Pattern.compile("(?i)^(?:stock|inventory|holdings)(?: at| in)?[ _-]+|[ _-]+(?:stock|inventory|holdings)$");

    private final ColumnGuesses guesses;
    private final Findings findings;

    private SiteColumns(ColumnGuesses guesses) {
        this.guesses = guesses;
        findings = guesses.findings();
    }

    public static boolean namesDepot(String text) {
        return DEPOT.matcher(text).matches();
    }

    static boolean namesAnyBase(String text) {
        return BASE.matcher(text).matches();
    }

    public static void find(ColumnGuesses guesses, SheetPurpose purpose) {
        if (!guesses.has(ColumnRole.ITEM::equals)
                || guesses.has(List.of(ColumnRole.BASE, ColumnRole.REMOVAL_DATE)::contains)) {
            return;
        }
        SiteColumns finder = new SiteColumns(guesses);
        finder.inLongerHeaders();
        finder.inBareHeaders(purpose);
        finder.inSaidColumns();
        List<String> sites = guesses.all().stream()
                .flatMap(column -> column.rule().site().stream())
                .distinct()
                .toList();
        if (sites.isEmpty()) {
            finder.inSheetName();
        } else if (guesses.all().stream().anyMatch(finder::isNamedAfterSite)) {
            finder.findings.notice("Read the sites from the headers: " + Words.list(sites, 12) + ".");
        }
        for (ListColumn column : guesses.all()) {
            if (column.role().is(Field.SPARES)
                    && column.rule().site().filter(SiteColumns::namesDepot).isPresent()) {
                guesses.set(column, ColumnRule.of(ColumnRole.of(Field.DEPOT_SPARES)));
            }
        }
    }

    private boolean isNamedAfterSite(ListColumn column) {
        return column.rule()
                .site()
                .filter(site -> !guesses.isSaid(column) || column.header().contains(site))
                .isPresent();
    }

    /** Such as "DEN on hand". One alone could be chance, unless its site is known. */
    private void inLongerHeaders() {
        Map<Integer, ColumnRule> sited = new HashMap<>();
        for (ListColumn column : guesses.all()) {
            if (!guesses.isSettled(column) && column.rule().site().isEmpty()) {
                sited(column).ifPresent(rule -> sited.put(column.index(), rule));
            }
        }
        if (sited.size() > 1
                || sited.values().stream().allMatch(rule -> isKnown(rule.site().orElseThrow()))) {
            guesses.change(column -> sited.getOrDefault(column.index(), column.rule()));
        }
    }

    /** A header that is only a site's name does not say what its numbers are, so the sheet's purpose must. */
    private void inBareHeaders(SheetPurpose purpose) {
        List<ListColumn> numbers = guesses.unknown().stream()
                .filter(column -> (guesses.holdsNumbers(column) || !guesses.isFilled(column.index()))
                        && !Clues.mentions(column.header(), "total|sum|all"))
                .toList();
        List<ListColumn> sites = numbers.stream()
                .filter(column -> isKnown(column.header()) || namesDepot(column.header()))
                .toList();
        if (sites.stream().noneMatch(column -> isKnown(column.header()))) {
            return;
        }
        Optional<ColumnRole> role = Purposes.quantity(purpose, guesses);
        if (role.isEmpty()) {
            String run =
                    sites.get(0).header() + ".." + sites.get(sites.size() - 1).header();
            findings.ask(
                    sites.get(0).place(),
                    "its header is a site, and nothing says what its numbers are. If they are stock, say that the columns are sites (--sites \""
                            + run + "=spares\"). Otherwise say what they mean, or skip them.");
            sites.forEach(column -> guesses.settle(column, ColumnRule.SKIP));
            return;
        }
        for (ListColumn column : numbers) {
            if (sites.contains(column)) {
                guesses.set(column, ColumnRule.of(role.get()).at(Optional.of(column.header())));
            } else if (guesses.isFilled(column.index())) {
                findings.ask(
                        column.place(),
                        "it stands among the columns of sites, but no other list has a site of that name. Say that it is one (--column \""
                                + column.header() + "=" + role.get().id() + "@" + column.header() + "\"), or skip it.");
                guesses.settle(column, ColumnRule.SKIP);
            }
        }
    }

    /** The user has said that several columns hold stock, so their headers name the sites. */
    private void inSaidColumns() {
        List<ListColumn> unsited = guesses.all().stream()
                .filter(column -> guesses.isSaid(column)
                        && column.role().isOfOneSite()
                        && !column.role().mayRepeat()
                        && column.rule().site().isEmpty())
                .toList();
        for (ListColumn column : unsited) {
            if (isKnown(column.header())
                    || unsited.stream()
                                    .filter(other -> other.role().equals(column.role()))
                                    .count()
                            > 1) {
                guesses.set(column, column.rule().at(Optional.of(column.header())));
            }
        }
    }

    private void inSheetName() {
        boolean onlyStock =
                !guesses.has(role -> role.term().isPresent() && !role.isStock() && !role.is(Field.UNIT_PRICE));
        Optional<String> name = guesses.context().titles().stream()
                .flatMap(title -> Stream.of(title, STOCK_WORD.matcher(title).replaceFirst("")))
                .filter(title -> isKnown(title) || (onlyStock && namesDepot(title)))
                .findFirst();
        if (name.isEmpty()) {
            return;
        }
        for (ListColumn column : guesses.all()) {
            if (column.role().term().filter(Field::perBase).isPresent()) {
                guesses.set(column, column.rule().at(name));
                findings.notice("Took the name " + Words.quote(name.get()) + " as the site of its rows.");
            }
        }
    }

    private boolean isKnown(String site) {
        return !site.isEmpty() && guesses.context().sites().contains(Words.bare(site));
    }

    private Optional<ColumnRule> sited(ListColumn column) {
        HeaderRows.Title title = guesses.title(column);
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
}
