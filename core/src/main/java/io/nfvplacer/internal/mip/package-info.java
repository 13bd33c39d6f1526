/** Solves the SPI's programs with no backend: their relaxation, exact bounds from its duals, and branch and bound. */
@NullMarked
package io.nfvplacer.internal.mip;

import org.jspecify.annotations.NullMarked;
