/** Measures a part whose removals come in batches. */
@NullMarked
package imes.queueing.batches;

import org.jspecify.annotations.NullMarked;
