/** An operator's tables of nodes, NFV types and attacks, laid over a topology. */
@NullMarked
package io.nfvplacer.io.inventory;

import org.jspecify.annotations.NullMarked;
