/** Model 1 for a standing defence: cases that share the NFVs, each with its own filtering. */
@NullMarked
package io.nfvplacer.internal.standing;

import org.jspecify.annotations.NullMarked;
