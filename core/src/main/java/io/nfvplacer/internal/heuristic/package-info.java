/** Plans that come without a proof. */
@NullMarked
package io.nfvplacer.internal.heuristic;

import org.jspecify.annotations.NullMarked;
