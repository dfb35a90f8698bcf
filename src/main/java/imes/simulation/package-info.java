/** An event-by-event simulator. It shares no arithmetic with the formulas, so that it can check them. */
@NullMarked
package imes.simulation;

import org.jspecify.annotations.NullMarked;
