package imes.tables;

import java.util.List;

/** The tables in which a value can be stated, nearest first. The nearest that states it wins. */
public enum Level {
    /** One item at one base. */
    ROW,
    ITEM,
    CLASS,
    /** One type of system at one base. */
    FLEET,
    BASE,
    DEFAULTS,
    /** One item on one type of system. */
    FITMENT,
    /** A repair shop that items share, at the depot or at one base. */
    SHOP,
    /** Bases that lend one another spares. */
    POOL;

    /** The fields that it can state. */
    public List<Field> fields() {
        return Field.ALL.stream().filter(field -> field.allowedAt(this)).toList();
    }
}
