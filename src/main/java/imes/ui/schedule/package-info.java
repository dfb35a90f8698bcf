/** The page of the schedule. */
@NullMarked
package imes.ui.schedule;

import org.jspecify.annotations.NullMarked;
