/** Whether given NFVs stop each case, and the proof if they do not. */
@NullMarked
package io.nfvplacer.internal.standing.subproblem;

import org.jspecify.annotations.NullMarked;
