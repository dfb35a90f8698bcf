/** What one more repair channel, or stock at the depot, is worth. */
@NullMarked
package imes.ui.capacity;

import org.jspecify.annotations.NullMarked;
