/** The linear relaxation, with node cuts as columns, and the bounds that follow from its duals. */
@NullMarked
package io.nfvplacer.internal.auto.master;

import org.jspecify.annotations.NullMarked;
