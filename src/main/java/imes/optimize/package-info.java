/** Searches for the best stock, and says how far each answer is proven. */
@NullMarked
package imes.optimize;

import org.jspecify.annotations.NullMarked;
