/** Ruin and recreate under simulated annealing: good plans with no linear program. */
@NullMarked
package io.nfvplacer.internal.auto.annealing;

import org.jspecify.annotations.NullMarked;
