package imes.tables;

import static imes.tables.FieldDeclaration.field;

/** The declarations of the fields that join bases to their hubs and pools, and parts to their sub-parts. */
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
            .headers("sub part share, share of failures");

    static final FieldDeclaration POOL_TIME = field(
                    Field.Owner.POOL, "time", "Hand-over time", Quantity.TIME, Range.AMOUNT)
            .id("poolTime")
            .help("The mean time that a loan takes from one base of the pool to another.")
            .headers(
                    "| handover time, hand over, handover, loan time, lateral time, transfer time, lateral transfer time");

    static final FieldDeclaration LOAN_COST = field(
                    Field.Owner.POOL, "loanCost", "Loan cost", Quantity.PRICE, Range.MONEY)
            .absent(0)
            .help("What one loan costs, with its return.")
            .headers("| cost loan, lateral cost, transfer cost");

    private NetworkFields() {}
}
