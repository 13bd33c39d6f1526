/** The cuts by which the cases enter the master. */
@NullMarked
package io.nfvplacer.internal.standing.cut;

import org.jspecify.annotations.NullMarked;
