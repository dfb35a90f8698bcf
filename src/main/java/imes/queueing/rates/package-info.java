/** Averages any model over an uncertain failure rate. */
@NullMarked
package imes.queueing.rates;

import org.jspecify.annotations.NullMarked;
