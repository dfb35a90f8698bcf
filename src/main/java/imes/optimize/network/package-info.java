/** Plans the parts that have hubs or sub-parts, one family at a time. */
@NullMarked
package imes.optimize.network;

import org.jspecify.annotations.NullMarked;
