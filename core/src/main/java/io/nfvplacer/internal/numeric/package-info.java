/** Floating-point tolerances. */
@NullMarked
package io.nfvplacer.internal.numeric;

import org.jspecify.annotations.NullMarked;
