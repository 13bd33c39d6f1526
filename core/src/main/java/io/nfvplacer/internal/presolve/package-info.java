/** Reductions that make an instance smaller before a search, and take its plans back afterwards. */
@NullMarked
package io.nfvplacer.internal.presolve;

import org.jspecify.annotations.NullMarked;
