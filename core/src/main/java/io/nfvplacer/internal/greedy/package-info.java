/** Plans without a solver and without proof. */
@NullMarked
package io.nfvplacer.internal.greedy;

import org.jspecify.annotations.NullMarked;
