/** Finds the best stock of each part for each sum of money. */
@NullMarked
package imes.optimize.budget;

import org.jspecify.annotations.NullMarked;
