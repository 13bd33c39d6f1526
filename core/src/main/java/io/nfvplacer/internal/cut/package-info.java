/** Valid inequalities of Model 1, and how violated ones are found. */
@NullMarked
package io.nfvplacer.internal.cut;

import org.jspecify.annotations.NullMarked;
