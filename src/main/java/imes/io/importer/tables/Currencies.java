package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.rows.ListReading;
import imes.tables.Draft;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the one currency of an import. */
public final class Currencies {
    private Currencies() {}

    /** Empty if nothing names one. */
    public static String of(List<ListReading> lists, Optional<String> column, Optional<Draft> open, Findings findings) {
        List<String> named = Stream.of(
                        column.stream(),
                        lists.stream().flatMap(list -> list.columns().currencies()),
                        lists.stream().flatMap(list -> list.cells().currencies().stream()),
                        open.map(draft -> draft.info().currency()).stream())
                .flatMap(part -> part)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
        List<String> shown = lists.stream()
                .flatMap(list -> list.cells().formatCurrencies().stream())
                .distinct()
                .toList();
        Stream.of(named, shown)
                .filter(Currencies::differ)
                .findFirst()
                .ifPresent(several -> findings.ask(
                        "currency",
                        "",
                        "the amounts are in several currencies (" + String.join(", ", several)
                                + "). State all in one."));
        if (named.size() > 1 && !differ(named)) {
            findings.notice("Took " + String.join(" and ", named) + " to be one currency.");
        }
        return named.stream().findFirst().orElse("");
    }

    /** A sign and a code may be one currency; two signs, two kinds of dollar or two codes cannot. */
    private static boolean differ(List<String> names) {
        return names.stream()
                                .filter(name -> name.matches("[A-Z]{0,3}\\p{Sc}"))
                                .map(name -> name.substring(name.length() - 1))
                                .distinct()
                                .count()
                        > 1
                || names.stream().filter(name -> name.matches("[A-Z]{1,3}\\$")).count() > 1
                || names.stream().filter(name -> name.matches("[A-Z]{3}")).count() > 1;
    }
}
