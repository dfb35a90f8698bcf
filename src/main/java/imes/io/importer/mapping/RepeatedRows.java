package imes.io.importer.mapping;

/** What becomes of several rows of one part at one site. */
public enum RepeatedRows {
    /** Their counts add up, even where the rows are identical. */
    ADD,
    /** Their counts add up, but identical rows count once. */
    ONCE,
    /** Only the first is read. */
    FIRST,
    /** Each is a question. */
    ASK
}
