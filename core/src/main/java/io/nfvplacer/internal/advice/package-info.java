/** What a solution advises beside the NFVs to start: what to stop, where compute is short, and which links flood. */
@NullMarked
package io.nfvplacer.internal.advice;

import org.jspecify.annotations.NullMarked;
