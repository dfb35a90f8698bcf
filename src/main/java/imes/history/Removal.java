package imes.history;

import java.time.LocalDate;

/** One row of a removal log: the units that were removed together on one day. */
public record Removal(LocalDate date, int quantity) {}
