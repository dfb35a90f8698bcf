/** The preview of an import, where the user sees and corrects how each column is read. */
@NullMarked
package imes.ui.importing;

import org.jspecify.annotations.NullMarked;
