/** Help that needs no network. */
@NullMarked
package imes.ui.help;

import org.jspecify.annotations.NullMarked;
