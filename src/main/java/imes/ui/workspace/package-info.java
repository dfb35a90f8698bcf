/** The state that all features share: the document, what is selected, and the plans that follow each edit. */
@NullMarked
package imes.ui.workspace;

import org.jspecify.annotations.NullMarked;
