/** The stages of a repair loop, as weights on the number of units in them. */
@NullMarked
package imes.queueing.stages;

import org.jspecify.annotations.NullMarked;
