/** Long computations: progress, cancellation, and spreading independent jobs over the processors. */
@NullMarked
package imes.work;

import org.jspecify.annotations.NullMarked;
