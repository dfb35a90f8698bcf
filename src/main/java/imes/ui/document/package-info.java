/** The open scenario: its history, its file, and its recovery after a crash. */
@NullMarked
package imes.ui.document;

import org.jspecify.annotations.NullMarked;
