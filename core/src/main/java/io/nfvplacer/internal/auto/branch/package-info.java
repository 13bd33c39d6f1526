/** Branching rules, and the choice among their proposals. */
@NullMarked
package io.nfvplacer.internal.auto.branch;

import org.jspecify.annotations.NullMarked;
