/** What money in spares buys: the allocations with the fewest expected backorders for their spend. */
@NullMarked
package imes.analysis.budget;

import org.jspecify.annotations.NullMarked;
