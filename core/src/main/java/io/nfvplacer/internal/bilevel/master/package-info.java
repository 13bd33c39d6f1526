/** The defender's side of Model 2: the best plan against the strategies known so far. */
@NullMarked
package io.nfvplacer.internal.bilevel.master;

import org.jspecify.annotations.NullMarked;
