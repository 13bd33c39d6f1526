/** Solves Model 2 by column-and-constraint generation. {@code docs/models.md} explains how. */
@NullMarked
package io.nfvplacer.internal.bilevel;

import org.jspecify.annotations.NullMarked;
