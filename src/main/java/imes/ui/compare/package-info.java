/** The plan against today's stock, a pinned baseline or another file. */
@NullMarked
package imes.ui.compare;

import org.jspecify.annotations.NullMarked;
