/** What the engine returns: plans, their measures and typed cautions. It holds no sentences. */
@NullMarked
package imes.result;

import org.jspecify.annotations.NullMarked;
