/** Adds lending between bases to the exact model. */
@NullMarked
package imes.queueing.lending;

import org.jspecify.annotations.NullMarked;
