package imes.tables;

import imes.model.ShopId;

/**
 * One row of one table, by its names. A name that the level does not have is empty.
 *
 * @param name of the base, the class, the shop or the pool
 * @param type of system or, for a shop, its base; a shop at the depot has none
 */
public record Place(Level level, String item, String name, String type) {
    public static final Place DEFAULTS = new Place(Level.DEFAULTS, "", "", "");

    public static Place row(String item, String base) {
        return new Place(Level.ROW, item, base, "");
    }

    public static Place item(String item) {
        return new Place(Level.ITEM, item, "", "");
    }

    public static Place ofClass(String name) {
        return new Place(Level.CLASS, "", name, "");
    }

    public static Place fleet(String base, String type) {
        return new Place(Level.FLEET, "", base, type);
    }

    public static Place base(String name) {
        return new Place(Level.BASE, "", name, "");
    }

    public static Place fitment(String item, String type) {
        return new Place(Level.FITMENT, item, "", type);
    }

    public static Place shop(String name, String base) {
        return new Place(Level.SHOP, "", name, base);
    }

    public static Place of(ShopId id) {
        return shop(id.name(), id.base().orElse(""));
    }

    public static Place pool(String name) {
        return new Place(Level.POOL, "", name, "");
    }
    /** Such as {@code item "Pump", base "North"}. */
    public String describe() {
        return switch (level) {
            case ROW -> "item \"" + item + "\", base \"" + name + "\"";
            case ITEM -> "item \"" + item + "\"";
            case CLASS -> "class \"" + name + "\"";
            case FLEET -> "fleet" + (type.isEmpty() ? "" : " \"" + type + "\"") + " at \"" + name + "\"";
            case BASE -> "base \"" + name + "\"";
            case DEFAULTS -> "defaults";
            case SHOP -> "shop \"" + name + "\" at " + (type.isEmpty() ? "the depot" : "\"" + type + "\"");
            case POOL -> "pool \"" + name + "\"";
            case FITMENT -> "item \"" + item + "\", type \"" + type + "\"";
        };
    }
}
