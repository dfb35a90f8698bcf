package imes.io.importer.vocabulary;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The headers that name each role, besides its id and label, without their units. Those after a bar are looser: such a
 * column gives way to one with a plainer header for the same thing.
 */
final class Synonyms {
    private static final Map<ColumnRole, String> OF_LOGS = Map.of(
            ColumnRole.REMOVAL_DATE,
            "date removed, date removal, removed on, failure date, date failure, date failed, off date | date, removed, event date",
            ColumnRole.SERIAL,
            "s n, sn, serial no, serial off, s n off, ser");

    private static final Map<ColumnRole, String> OF_SHARING = Map.of(
            ColumnRole.SHOP, "| shop name, repair shop, workshop, work centre, work center",
            ColumnRole.POOL, "| pool name, lending pool",
            ColumnRole.POOL_BASES, "| pool members");

    private static final Map<ColumnRole, String> OF_NUMBERS = Map.of(
            ColumnRole.ALTERNATES,
            "| alternate, alternatives, alternate parts, alternate part numbers, interchangeable with, interchangeables, supersedes, replaces, "
                    + ofParts("alternate", "alternative", "alt", "interchangeable", "superseded", "old", "previous"),
            ColumnRole.SUPERSEDED_BY,
            "| replaced by, successor, " + ofParts("superseding", "replacement", "successor", "new", "prime"));

    private static final Map<ColumnRole, String> OTHERS = Map.of(
            ColumnRole.ITEM,
                    "item name, item number, item no, item id, item code, part, part number, part no, part id, pn, p n, nsn, sku, material, material number, component, rotable | pnr, stock code, stock number, part code, material no, material code, article, article number, matnr",
            ColumnRole.BASE,
                    "base name, site, site name, location, station, plant, airport, operating base | store, warehouse",
            ColumnRole.DESCRIPTION, "part description, item description, part name, nomenclature, desc | kwd",
            ColumnRole.CLASS, "| ess, essentiality, essentiality code, criticality, part class, item class",
            ColumnRole.TYPE,
                    "| aircraft type, ac type, a c type, fleet type, machine type, vehicle type, ship type, model",
            ColumnRole.FLEET_SIZE,
                    "fleet, aircraft, number aircraft, no aircraft, aircraft count, systems, number systems, ships, machines, vehicles | tails",
            ColumnRole.NRTS,
                    "nrts rate, nrts share, not repairable this station, sent to depot, share sent to depot, depot share, depot repair share",
            ColumnRole.SITE_REMOVALS, "| removals at site, failures at site, site failures, site demand",
            ColumnRole.NFF_RATIO, "| nff ratio, no fault found ratio, nff to failure ratio",
            ColumnRole.TRANSIT,
                    "| transit time, transport, transport time, travel time, one way transit, transit each way");

    private Synonyms() {}

    static List<String> plain(ColumnRole role) {
        return split(all(role).split("\\|", -1)[0]);
    }

    static List<String> loose(ColumnRole role) {
        return split(all(role).replaceFirst("[^|]*\\|?", ""));
    }

    private static String all(ColumnRole role) {
        if (role.isDirect()) {
            return role.term().orElseThrow().headers();
        }
        return Stream.of(OTHERS, OF_LOGS, OF_SHARING, OF_NUMBERS)
                .map(names -> names.getOrDefault(role, ""))
                .collect(joining());
    }

    private static String ofParts(String... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> Stream.of(
                                "part",
                                "part number",
                                "part no",
                                "pn",
                                "p n",
                                "material",
                                "material number",
                                "item",
                                "nsn")
                        .map(part -> kind + " " + part))
                .collect(joining(", "));
    }

    private static List<String> split(String names) {
        return names.isBlank() ? List.of() : List.of(names.strip().split(", ", -1));
    }
}
