/** Plans one part at a time. */
@NullMarked
package imes.optimize.part;

import org.jspecify.annotations.NullMarked;
