/** Parts with hubs or sub-parts, as one graph of stock points that wait for one another. docs/methods/networks.md has the method. */
@NullMarked
package imes.queueing.network;

import org.jspecify.annotations.NullMarked;
