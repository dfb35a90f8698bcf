package imes.tables;

import java.util.Locale;

/** A kind of name by which rows are known. */
public enum Key {
    ITEM,
    BASE,
    TYPE,
    CLASS,
    SHOP,
    POOL,
    SUB_PART,
    /** The month from which a fleet change holds. */
    FROM;

    /** One table's column for a key. */
    public record Column(Key key, String label, String help) {}

    /** As messages name it. */
    public String noun() {
        return switch (this) {
            case ITEM -> "part";
            case SUB_PART -> "sub-part";
            default -> id();
        };
    }

    /** As files and columns name it. */
    public String id() {
        return this == SUB_PART ? "subPart" : name().toLowerCase(Locale.ROOT);
    }

    Column column(String label, String help) {
        return new Column(this, label, help);
    }
}
