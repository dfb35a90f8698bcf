package imes.io.importer.vocabulary;

import imes.io.sheet.SheetCell;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The words by which a header, a sheet's name or a value hints at its meaning, where it names no field. */
public final class Clues {
    private static final Pattern COUNT_WORDS =
            Pattern.compile("\\b(?:qty|quantity|stock|units|spares|pcs|ea|number of|no of|on hand)\\b");
    private static final List<Map.Entry<Pattern, ColumnRole>> CONDITIONS = List.of(
            Map.entry(
                    Pattern.compile(
                            "serviceable|svc|sv|rfi|ready for issue|unrestricted(?: use)?|usable|frei verwendbar"),
                    ColumnRole.SERVICEABLE),
            Map.entry(
                    Pattern.compile("un ?serviceable|unsvc|u s|nrfi|defective|faulty|awaiting repair"),
                    ColumnRole.UNSERVICEABLE),
            Map.entry(
                    Pattern.compile(
                            "(?:in|under|at|out for|away for|due in from) ?(?:repair|overhaul)|being repaired|(?:in|at) (?:work)?shop|in work|awaiting parts|awp|at (?:vendor|repairer|mro)|difm"),
                    ColumnRole.IN_REPAIR),
            Map.entry(
                    Pattern.compile("on ?order|on po|open (?:pos?|orders?|purchase orders?)|due in"),
                    ColumnRole.ON_ORDER),
            Map.entry(
                    Pattern.compile(
                            "in transit|transit transf(?:er)?|(?:in )?(?:quality )?inspection|in qual(?:ity)? insp|(?:stock )?in transfer|blocked|(?:in )?quarantined?|restricted(?: use)?"),
                    ColumnRole.OTHER_STOCK));

    /** These may as well head a flag, or the time between inspections. */
    private static final Pattern VAGUE_CONDITION =
            Pattern.compile("blocked|restricted|inspection|quarantined?|faulty|defective");

    private static final Pattern QUANTITY = anyOf(
            "qty|quantity|quantities|menge|anzahl|cantidad|count|pcs|pieces|^units$|^balance$|^available$|^issue[ds]$|^out$|^used$|^consumed$|(?:units|no|number) (?:of )?(?:removed|issued|replaced|failed|units)|(?:trans|trx|txn|tran|issue|iss|mvt)qty");
    private static final Pattern VAGUE_QUANTITY = Pattern.compile(
            "(?:(?:removal|failure|issue|unit|part|item) )?count|units|issue[ds]|out|used|consumed|amount|amt|usage|demand|consumption|removed|replaced");

    private static final Pattern OTHER_QUANTITY = anyOf(
            "min|max|minimum|maximum|safety|reorder|recommended|required|requested|ordered|received|returned|reserved|per|pack|remaining|installed|stock|hand|after|before|value|uom|cycle|^(?:qty|quantity) unit$");
    private static final Pattern AWAY = anyOf(
            "ordered|on loan|loaned|lent|carcass(?:es)?|cores|wip|incoming|inbound|damaged|unusable|broken|awaiting|away"
                    + "|(?:in|at|under|on|for|with|to) (?:repair|overhaul|qa|qc|hold|vendor|oem|supplier|contractor)|(?:repairable|reparable) (?:stock|qty|quantity)");
    private static final Pattern STOCK = anyOf("stocks?|inventory|holdings?|on hand|soh|bestand|owned|balances?");
    private static final Pattern INSTALLED = anyOf("installed|installations?|population|fitted|positions");
    private static final Pattern NOT_TODAY = anyOf(
            "movements?|issues?|log|history|transactions?|usage|removals?|min|max|minimum|maximum|safety|reorder|targets?|recommended"
                    + "|proposed|required|planned|forecast|value|costs?|last|old|previous|archive");
    private static final Pattern OF_STOCK = anyOf(
            "batch|lot|charge|bin|shelf|rack|storage|warehouse|whse|^location$|^store$|sloc|s loc|lagerort|locator|sub ?inventory|store ?room|pallet|condition|cond|status|state"
                    + "|stock type|stock category|valuation type|serviceable|serviceability");
    private static final Pattern OF_INSTALLED = anyOf(
            "positions?|pos|assembly|assy|nha|parent|equipment|asset|tag|functional location|floc|slot|zone|tail|^aircraft$|registration|machine|system"
                    + "|ref des|reference designator|used on|where used|installed (?:on|in|at)");
    private static final Pattern SNAPSHOT =
            anyOf("^as (?:of|at)|snapshot|^(?:stock|report|balance) date$|^(?:period|month)$");
    private static final Pattern SERIAL = anyOf("serial|^s ?n$|^ser$");
    private static final Pattern MOVEMENT = anyOf(
            "(?:movement|move|mvt|mvmt|transaction|trans|txn|trx|posting) ?(?:type|code|kind)|^(?:movement|mvt|mv t|mvmt|bwart|bewegungsart|direction|d c|in out)$"
                    + "|debit credit|reversal|reversed|cancell?ed");
    private static final Pattern NO_REMOVAL = Pattern.compile(
            "(?:goods |po |stock )?(?:receipt|received?|transfer|adjustment)(?: (?:to|from) \\w+)?|return (?:to st|from )\\w+|.*\\brevers(?:al|ed)\\b.*|cancell?ed|void(?:ed)?|install(?:ed|ation)?|fit(?:ted)?|purchase|output|gr");
    private static final Pattern ISSUE =
            Pattern.compile("(?:goods |stock |wo )?issued?|iss|gi|out|(?:waren)?ausgang|entnahme");

    /** Under such a header, an "issue" is a fault and "R" a side. */
    private static final Pattern ABOUT_REMOVAL =
            anyOf("reason|fault|finding|defect|symptom|cause|severity|priority|side|position|wing");

    private static final Pattern OUTWARD = anyOf("issue[ds]?|iss|gi|removals?|removed|consumption|usage|demand");
    private static final Pattern INWARD = anyOf("receipts?|rcpt|rct|rcv|recv|gr|transfer|xfer|installation");
    /** Debit and credit, removed and installed, off and on, and SAP's documents for goods out and in. */
    private static final Set<Set<String>> OPPOSITES =
            Set.of(Set.of("s", "h"), Set.of("r", "i"), Set.of("off", "on"), Set.of("wa", "we"));
    /** SAP's movement types for a goods issue to a cost centre, a project, an order or a network. */
    private static final Pattern ISSUE_CODE = Pattern.compile("2[0268]1");

    private static final Pattern NOT_OWNED = anyOf(
            "scrap(?:ped)?|ber|condemned|disposed|lost|written off|installed|fitted|consign(?:ed|ment)|customer|borrowed|sold"
                    + "|(?:min|max|minimum|maximum|safety|reorder) (?:level|stock|point|qty|quantity)");
    private static final Pattern ALL_SITES = Pattern.compile(
            "(?i)\\(?all(?: (?:sites|bases|locations|stations|plants|stores|warehouses))?\\)?|overall|combined");
    private static final Pattern NO_SERIAL = Pattern.compile("|na|none|nil|null|unknown|unk|nsn|tb[ad]|x+|\\?+");

    private static final Pattern NO_SPARES = anyOf(
            "min|max|minimum|maximum|safety|buffer|reorder|rop|eoq|recommended|required|target|planned|proposed|level|total|sum|available|net|last"
                    + "|reserved|allocated|committed|back ?orders?|due out|demand|usage|issues|value|cost|price|days?|weeks?|months?|years?|age|date|time|weight|ata|chapter|code|id|no|number|line|group|type|class|^(?:po|ro|order|document)$");

    private static final Pattern PIECES = Pattern.compile("(?i)(?<=\\d)\\h*(?:ea|each|pcs?|pce|stk?)\\.?$");

    /** Some are asked for in every row. */
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Clues() {}

    /** What the rows of one part at one site are a breakdown of. */
    public enum Breakdown {
        /** By batch, bin or condition. */
        STOCK,
        /** By position or assembly. */
        INSTALLED,
        /** By serial number, which the units of either have. */
        UNITS,
        /** By the day of the count. Such rows count the same units again. */
        DAY
    }

    /** The kind of stock that a header or a sheet's name stands for. */
    public static Optional<ColumnRole> condition(HeaderWords words) {
        String text = words.words();
        if (text.matches("other ?stock")) {
            return Optional.of(ColumnRole.OTHER_STOCK);
        }
        String rest = COUNT_WORDS.matcher(text).replaceAll("").strip();
        return CONDITIONS.stream()
                .filter(entry -> entry.getKey().matcher(rest).matches()
                        && !words.inPercent()
                        && words.currency().isEmpty())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Whether a header names a condition in a word that need not count anything. */
    public static boolean isVagueCondition(String header) {
        return VAGUE_CONDITION.matcher(new HeaderWords(header).words()).matches();
    }

    /** Whether a log's header may count the units of each row, but may as well be money, hours or a running number. */
    public static boolean isVagueQuantity(String header) {
        return VAGUE_QUANTITY.matcher(new HeaderWords(header).words()).matches();
    }

    /** Whether a site's name may stand for all the sites together. */
    public static boolean namesAllSites(String site) {
        return ALL_SITES.matcher(site).matches();
    }

    /** A serial number as it is compared; empty for a filler such as "N/A". */
    public static String serial(String text) {
        String bare = Words.bare(text);
        return NO_SERIAL.matcher(bare).matches() ? "" : bare;
    }

    /** Whether a header may say whose a row's units are, or what state they are in. */
    public static boolean namesOwnership(String header) {
        return mentions(header, "condition|cond|status|state|stock type|stock category|owner|ownership");
    }

    /** Whether a log's header tells why, where or by whom a unit was removed, and so not whether it was. */
    public static boolean describesRemoval(String header) {
        return has(ABOUT_REMOVAL, header)
                || (breakdown(header).isPresent() && !namesOwnership(header))
                || mentions(
                        header,
                        "remarks?|comments?|notes?|description|name|user|by|technician|mechanic|vendor|supplier|ata|chapter|reg|uom|unit|currency|date|time|hours|cycles|cost|price|value|amount");
    }

    /** A count may have its unit, as "3 EA" has. */
    public static String withoutPieces(String text) {
        return PIECES.matcher(text).replaceFirst("");
    }

    /** Whether a cell is a number, or a count with its unit. */
    public static boolean isNumber(SheetCell cell) {
        return cell.spellsNumber() || withoutPieces(cell.raw().strip()).matches("\\d+");
    }

    /** Whether a header counts units without saying of what. */
    public static boolean isQuantity(String header) {
        return has(QUANTITY, header) && !has(OTHER_QUANTITY, header.replaceAll("(?i)from stock", ""));
    }

    /** Whether a header of stock says that it is all that is owned, so that no other column adds to it. */
    public static boolean isAllOwned(String header) {
        return mentions(header, "owned|total|spares");
    }

    public static boolean isOnHand(String header) {
        return has(anyOf("hand|qoh|soh|in stock"), header);
    }

    public static boolean namesStock(String title) {
        return (has(STOCK, title) || condition(new HeaderWords(title)).isPresent()) && !has(NOT_TODAY, title);
    }

    public static boolean namesInstalled(String title) {
        return has(INSTALLED, title) && !has(NOT_TODAY, title);
    }

    public static Optional<Breakdown> breakdown(String header) {
        if (has(SNAPSHOT, header)) {
            return Optional.of(Breakdown.DAY);
        }
        if (has(anyOf("date|life|size|qty|quantity|cost|price|description"), header)) {
            return Optional.empty();
        }
        if (has(SERIAL, header)) {
            return Optional.of(Breakdown.UNITS);
        }
        if (has(OF_STOCK, header)) {
            return Optional.of(Breakdown.STOCK);
        }
        return has(OF_INSTALLED, header) ? Optional.of(Breakdown.INSTALLED) : Optional.empty();
    }

    /** Whether a log's header says that its rows are of several kinds, such as issues and receipts. */
    public static boolean namesMovement(String header) {
        return has(MOVEMENT, header);
    }

    /** Whether the values of a log's column show other movements beside removals. */
    public static boolean mixesMovements(String header, List<String> values) {
        List<String> words = values.stream()
                .map(value -> new HeaderWords(value).words())
                .filter(value -> !value.isEmpty())
                .toList();
        boolean coded = words.stream().allMatch(value -> value.matches("\\d{3}"))
                && words.stream().anyMatch(ISSUE_CODE.asMatchPredicate());
        boolean opposed = OPPOSITES.contains(Set.copyOf(words))
                || (words.stream().anyMatch(OUTWARD.asPredicate())
                        && words.stream().anyMatch(INWARD.asPredicate()));
        return words.stream().anyMatch(NO_REMOVAL.asMatchPredicate())
                || (words.size() > 1
                        && !has(ABOUT_REMOVAL, header)
                        && (coded || opposed || words.stream().anyMatch(ISSUE.asMatchPredicate())));
    }

    /** Whether a value is one of SAP's movement types for a receipt, a transfer or a reversal. */
    public static boolean codesNoIssue(String value) {
        return value.matches("[1345]\\d\\d|2\\d2");
    }

    /** Whether a header may count spares that are off the shelf, though it names no known condition. */
    public static boolean hintsAtCondition(String header) {
        return has(AWAY, header);
    }

    /** Whether a log's header counts what came in, beside a column of what went out. */
    public static boolean countsReceipts(String header) {
        return mentions(header, "^(?:qty |quantity )?in$|received|receipts?|returned")
                && !mentions(header, "date|on|by");
    }

    /** Whether a header of numbers in a stock list is known to count no further spares. */
    public static boolean countsNoSpares(String header) {
        return has(NO_SPARES, header) || breakdown(header).isPresent();
    }

    /** Whether a value in a stock list says that its row is no spare, or not one's own. */
    public static boolean isNotOwned(String value) {
        return has(NOT_OWNED, value);
    }

    /** Whether any of some words, which bars divide, stands in a text. */
    public static boolean mentions(String text, String words) {
        return has(COMPILED.computeIfAbsent(words, Clues::anyOf), text);
    }

    private static boolean has(Pattern pattern, String text) {
        return pattern.matcher(new HeaderWords(text).words()).find();
    }

    private static Pattern anyOf(String words) {
        return Pattern.compile("\\b(?:" + words + ")\\b");
    }
}
