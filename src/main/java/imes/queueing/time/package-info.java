/** Follows the backlogs of shops, and the scrap that is never replaced, through a horizon. */
@NullMarked
package imes.queueing.time;

import org.jspecify.annotations.NullMarked;
