package imes.ui.support;

/** A column's header: plain words, the unit beneath them, and a meaning for the tooltip. */
public record ColumnTitle(String label, String unit, String help, boolean numeric) {}
