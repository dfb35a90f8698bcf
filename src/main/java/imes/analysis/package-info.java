/** Curves, sweeps, comparisons and the budget frontier. Plain data goes out, most of it also as a {@link imes.analysis.Table}. */
@NullMarked
package imes.analysis;

import org.jspecify.annotations.NullMarked;
