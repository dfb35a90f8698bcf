package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.HeaderWords;
import imes.tables.Field;
import imes.tables.Level;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The headers that mean something only in a list of shops or of pools, and what marks such a list. */
public final class ShopAndPoolHeaders {
    private ShopAndPoolHeaders() {}

    static ColumnRule inContext(ListColumn column, String sheet, List<ListColumn> columns) {
        Predicate<ColumnRole> absent =
                role -> columns.stream().noneMatch(other -> other.role().equals(role));
        if (!column.isSkipped() || !absent.test(ColumnRole.ITEM)) {
            return column.rule();
        }
        String header = new HeaderWords(column.header()).keyWithoutUnits();
        boolean shops = !absent.test(ColumnRole.SHOP) || sheet.matches("(?i)(?:repair |work)?shops");
        boolean pools = !absent.test(ColumnRole.POOL) || sheet.matches("(?i)pools");
        if (header.equals("name") && shops != pools && absent.test(shops ? ColumnRole.SHOP : ColumnRole.POOL)) {
            return ColumnRule.of(shops ? ColumnRole.SHOP : ColumnRole.POOL);
        }
        if (shops && column.header().matches("(?i)at|where") && absent.test(ColumnRole.BASE)) {
            return ColumnRule.of(ColumnRole.BASE);
        }
        return pools ? ofPool(column, header) : column.rule();
    }

    private static ColumnRule ofPool(ListColumn column, String header) {
        if (header.matches("bases|members|sites|stations|locations")) {
            return ColumnRule.of(ColumnRole.POOL_BASES);
        }
        return header.equals("time")
                ? Header.of(column.header()).complete(ColumnRule.of(ColumnRole.of(Field.POOL_TIME)))
                : column.rule();
    }

    /** "Pool stock" and "Shop stock" are the stock of sites called so. */
    static boolean couldBeSite(Header header) {
        return !header.isKnown()
                || header.rule().role().is(Field.SUPPLIER)
                || header.rule().role().namesShop()
                || header.rule().role().isOfPool();
    }

    /** Empty for any other list. */
    public static Optional<Level> level(Set<ColumnRole> roles) {
        List<ColumnRole> rest = roles.stream()
                .filter(role -> !role.equals(ColumnRole.BASE) && !role.equals(ColumnRole.DESCRIPTION))
                .toList();
        if (roles.contains(ColumnRole.POOL) && rest.stream().allMatch(ColumnRole::isOfPool)) {
            return Optional.of(Level.POOL);
        }
        boolean shops = roles.contains(ColumnRole.SHOP)
                && rest.size() > 1
                && rest.stream()
                        .allMatch(role -> role.equals(ColumnRole.SHOP)
                                || role.term().flatMap(Field::inShop).isPresent());
        return shops ? Optional.of(Level.SHOP) : Optional.empty();
    }
}
