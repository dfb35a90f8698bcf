/** Ways to save, and trying one. */
@NullMarked
package imes.ui.savings;

import org.jspecify.annotations.NullMarked;
