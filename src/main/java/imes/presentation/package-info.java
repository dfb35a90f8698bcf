/** Results and analyses as tables and summaries, for the window, the terminal and every export. */
@NullMarked
package imes.presentation;

import org.jspecify.annotations.NullMarked;
