/** The wording that error messages share. */
@NullMarked
package io.nfvplacer.internal.text;

import org.jspecify.annotations.NullMarked;
