/** Solves Model 2 by alternating between a master and the attacker. {@code docs/models.md} explains how. */
@NullMarked
package io.nfvplacer.internal.bilevel;

import org.jspecify.annotations.NullMarked;
