/** A tighter lower bound for a plan that its search left unproven at a busy depot. */
@NullMarked
package imes.optimize.bound;

import org.jspecify.annotations.NullMarked;
