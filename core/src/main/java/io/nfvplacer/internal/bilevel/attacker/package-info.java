/** The attacker's side of Model 2: the worst routing against a given plan. */
@NullMarked
package io.nfvplacer.internal.bilevel.attacker;

import org.jspecify.annotations.NullMarked;
