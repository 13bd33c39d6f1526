/** The wording that this module's messages share. */
@NullMarked
package io.nfvplacer.operations.text;

import org.jspecify.annotations.NullMarked;
