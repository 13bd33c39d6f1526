/** Primal heuristics. */
@NullMarked
package io.nfvplacer.internal.auto.heuristic;

import org.jspecify.annotations.NullMarked;
