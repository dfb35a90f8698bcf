/** Branch and bound over the levels and channels at one part's bases. */
@NullMarked
package imes.optimize.box;

import org.jspecify.annotations.NullMarked;
