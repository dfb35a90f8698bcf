/** What view models need from the world outside them: threads, questions to the user, and saved settings. */
@NullMarked
package imes.ui.support;

import org.jspecify.annotations.NullMarked;
