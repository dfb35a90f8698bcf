package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.tables.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads a known header with more words around it, such as "Desired service level", or finds that it must be asked about. */
final class QualifiedHeaders {
    private static final int MOST_WORDS = 8;
    private static final String OF_TARGET =
            "desired|required|target|wanted|agreed|contract|contracted|contractual|planned|minimum|min|goal|requirement|objective";
    private static final String OF_STOCK = "current|actual|physical";
    private static final String OF_OTHERS = "current|standard|std|estimated|est|expected|assumed|typical|nominal";

    /** With these words, a header names something else. */
    private static final String NO_TARGET =
            "achieved|actual|current|last|previous|measured|delivered|estimated|expected";

    private static final String NO_STOCK =
            "min|max|minimum|maximum|safety|buffer|reorder|recommended|required|target|planned|proposed|suggested|optimal|optimum|desired"
                    + "|value|cost|price|days?|weeks?|months?|turns?|cover|outs?|code|no|number|id|class|type|location|last|previous|old|opening|excess|reserved|since|by";

    /** What a plan would silently do without. Anything else that is missing is asked for anyway. */
    private static final List<Field> OPTIONAL = List.of(
            Field.MIN_FILL_RATE,
            Field.SPARES,
            Field.SHORTAGE_COST,
            Field.HOLDING_COST,
            Field.TIME_TO_DEPOT,
            Field.TIME_FROM_DEPOT,
            Field.BASE_REPAIR_SHARE,
            Field.PER_SYSTEM);

    private QualifiedHeaders() {}

    /** Returns the columns that are left in doubt, with what each may mean. */
    static Map<ListColumn, ColumnRole> match(ColumnGuesses guesses) {
        Map<ListColumn, ColumnRole> doubts = new LinkedHashMap<>();
        for (ListColumn column : guesses.unknown()) {
            List<String> words = List.of(guesses.header(column).words().words().split(" ", -1));
            if (words.size() > MOST_WORDS
                    || guesses.header(column).doubt().isPresent()
                    || Clues.isVagueCondition(column.header())
                    || !guesses.holdsNumbers(column)) {
                continue;
            }
            Optional<ColumnRule> rule = withoutQualifier(column.header());
            if (rule.isPresent()
                    && !guesses.has(
                            role -> role.target().equals(rule.get().role().target()))) {
                guesses.findings()
                        .notice("Took " + column.place() + " as the "
                                + rule.get().role().label().toLowerCase(Locale.ROOT) + ".");
                guesses.set(column, rule.get());
            } else {
                within(words).ifPresent(role -> doubts.put(column, role));
            }
        }
        return doubts;
    }

    private static Optional<ColumnRule> withoutQualifier(String header) {
        for (String qualifiers : List.of(OF_TARGET, OF_STOCK, OF_OTHERS)) {
            ColumnRule rule = Header.of(header.replaceAll("(?i)(?<!\\p{L})(?:" + qualifiers + ")(?!\\p{L})", ""))
                    .rule();
            if (rule.role().term().isPresent() && qualifiers.equals(qualifiersOf(rule.role()))) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    private static String qualifiersOf(ColumnRole role) {
        if (role.fills(Field.MIN_FILL_RATE) || role.fills(Field.GROUP_FILL_RATE)) {
            return OF_TARGET;
        }
        return role.isStock() || role.isOfOneSite() ? OF_STOCK : OF_OTHERS;
    }

    /** The meaning of the longest known header among the words. */
    private static Optional<ColumnRole> within(List<String> words) {
        String whole = String.join(" ", words);
        for (int length = words.size() - 1; length > 0; length--) {
            for (int start = 0; start + length <= words.size(); start++) {
                String part = String.join(" ", words.subList(start, start + length));
                ColumnRole role = Header.of(part).rule().role();
                if (role.target().filter(OPTIONAL::contains).isPresent()
                        && !part.matches("target|confidence|protection|shipping|transit|transport|base repair")) {
                    boolean other = Clues.mentions(whole, role.isStock() ? NO_STOCK : NO_TARGET)
                            && (role.isStock() || role.fills(Field.MIN_FILL_RATE));
                    return other ? Optional.empty() : Optional.of(role);
                }
            }
        }
        return Optional.empty();
    }
}
