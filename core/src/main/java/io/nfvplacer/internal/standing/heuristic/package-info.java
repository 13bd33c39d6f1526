/** Plans that hold in every case, found without a proof. */
@NullMarked
package io.nfvplacer.internal.standing.heuristic;

import org.jspecify.annotations.NullMarked;
