/** The plan for what is selected, why it is so, and what would cure an unreachable target. */
@NullMarked
package imes.ui.plan;

import org.jspecify.annotations.NullMarked;
