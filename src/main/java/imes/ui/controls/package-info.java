/** Controls and dialogs that several views share. Each toolkit workaround stands in one class, with its reason. */
@NullMarked
package imes.ui.controls;

import org.jspecify.annotations.NullMarked;
