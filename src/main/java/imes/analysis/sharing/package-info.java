/** Studies of shared shops and of pools. */
@NullMarked
package imes.analysis.sharing;

import org.jspecify.annotations.NullMarked;
