package imes.simulation;

import org.jspecify.annotations.Nullable;

/**
 * A unit that is being repaired or bought. Units that are alike in both fields are interchangeable, so one object stands for
 * them all, and events name it by its index.
 *
 * @param at the point that repairs it, or takes delivery of it
 * @param keptFor the order that it must fill, at a depot with no stock
 */
record Unit(int index, PointState at, @Nullable Order keptFor) {}
