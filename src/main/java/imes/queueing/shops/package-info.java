/** The queue that a part meets in a shop, by itself or among other parts. */
@NullMarked
package imes.queueing.shops;

import org.jspecify.annotations.NullMarked;
