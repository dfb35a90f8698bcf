/** What was removed when, and what can be learnt from it. It knows nothing of tables or files. */
@NullMarked
package imes.history;

import org.jspecify.annotations.NullMarked;
