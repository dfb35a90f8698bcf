/** The manual's Markdown, as web pages that need no network. */
@NullMarked
package imes.io.manual;

import org.jspecify.annotations.NullMarked;
