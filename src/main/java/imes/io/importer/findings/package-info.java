/** What the stages of an import have to tell the user. */
@NullMarked
package imes.io.importer.findings;

import org.jspecify.annotations.NullMarked;
