/** Puts the facts that the engine returns into words. */
@NullMarked
package imes.wording;

import org.jspecify.annotations.NullMarked;
