/** What changes to the shops, the depot and the pools are worth. */
@NullMarked
package imes.analysis.network;

import org.jspecify.annotations.NullMarked;
