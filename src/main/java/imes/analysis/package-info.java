/** Studies built on plans: curves, sweeps, comparisons and actions. They hold figures, not tables or sentences. */
@NullMarked
package imes.analysis;

import org.jspecify.annotations.NullMarked;
