package imes.tables;

import static imes.tables.FieldDeclaration.field;

/** The declarations of the fields that join bases to their hubs, and parts to their sub-parts. */
final class NetworkFields {
    static final FieldDeclaration SUPPLIER = field(Field.Owner.BASE, "supplier", "Supplier", Quantity.NAME, Range.BASE)
            .onlyIn(Level.BASE)
            .absent("Depot")
            .since(3)
            .help(
                    "The base that sends this one its spares and takes in its failed units. Leave it empty for the depot.")
            .headers("supplied by, supplied from, supplying base, parent base");

    static final FieldDeclaration SHARE = field(
                    Field.Owner.BREAKDOWN, "share", "Share of repairs", Quantity.SHARE, Range.SHARE)
            .id("subPartShare")
            .since(3)
            .help("The share of the part's repairs that need this sub-part replaced. Type 0.3 or 30%.")
            .headers("sub part share");

    private NetworkFields() {}
}
