/** The method {@code auto}: branch, price and cut. {@code Auto} lists its separators, heuristics and branching rules. */
@NullMarked
package io.nfvplacer.internal.auto;

import org.jspecify.annotations.NullMarked;
