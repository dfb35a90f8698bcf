package imes.ui.grid;

import imes.tables.Field;
import imes.tables.SharedTables;
import java.util.regex.Pattern;

/** The titles of columns, in the scenario's own word for its systems. */
final class FieldTitles {
    private static final Pattern ADDED_ES = Pattern.compile("(?i)(bus|ss|sh|ch|x)es$");
    private static final Pattern ADDED_IES = Pattern.compile("(?i)(?<!bog|ser|spec)ies$");
    private static final Pattern ADDED_S = Pattern.compile("(?i)(?<!s|chassi|apparatu|serie|specie)s$");

    private FieldTitles() {}

    static String of(Field field, SharedTables tables) {
        return field == Field.PER_SYSTEM || field == Field.GROUNDS_SYSTEM
                ? field.label().replace("system", singular(tables.systemsName()))
                : tables.labelOf(field);
    }

    /** By the rules of English. A word that has no plural ending, such as "aircraft", stays as it is. */
    static String singular(String plural) {
        if (ADDED_ES.matcher(plural).find()) {
            return plural.substring(0, plural.length() - 2);
        }
        if (ADDED_IES.matcher(plural).find()) {
            return plural.substring(0, plural.length() - 3) + "y";
        }
        return ADDED_S.matcher(plural).find() ? plural.substring(0, plural.length() - 1) : plural;
    }
}
