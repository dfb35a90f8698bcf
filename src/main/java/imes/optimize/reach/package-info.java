/** Tells whether the shops let any stock meet a target. */
@NullMarked
package imes.optimize.reach;

import org.jspecify.annotations.NullMarked;
