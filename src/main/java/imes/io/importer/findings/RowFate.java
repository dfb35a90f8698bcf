package imes.io.importer.findings;

/**
 * What became of one row.
 *
 * @param reason why it was left out, to follow the word "as"; else empty
 */
public record RowFate(Use use, String reason) {
    public static final RowFate HEADER = new RowFate(Use.HEADER, "");
    public static final RowFate READ = new RowFate(Use.READ, "");
    public static final RowFate ADDED = new RowFate(Use.ADDED, "");
    public static final RowFate SUBTRACTED = new RowFate(Use.SUBTRACTED, "");
    public static final RowFate ASKED = new RowFate(Use.ASKED, "");

    /** In the order in which a reconciliation lists them. */
    public enum Use {
        HEADER,
        READ,
        /** To an earlier row of the same part and site. */
        ADDED,
        SUBTRACTED,
        LEFT_OUT,
        /** It waits for the answer to a question. */
        ASKED
    }

    public static RowFate leftOut(String reason) {
        return new RowFate(Use.LEFT_OUT, reason);
    }

    /** To follow a number of rows. */
    public String words() {
        return switch (use) {
            case HEADER -> "in the header";
            case READ -> "read";
            case ADDED -> "added to an earlier row";
            case SUBTRACTED -> "subtracted";
            case LEFT_OUT -> "left out as " + reason;
            case ASKED -> "waiting for an answer";
        };
    }
}
