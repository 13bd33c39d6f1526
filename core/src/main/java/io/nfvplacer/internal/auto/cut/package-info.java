/** Valid inequalities, their separators and the cut pool. */
@NullMarked
package io.nfvplacer.internal.auto.cut;

import org.jspecify.annotations.NullMarked;
