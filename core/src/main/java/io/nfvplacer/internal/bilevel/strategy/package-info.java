/** The attacker's routings, and the strategies made from them, which bound the leak of every plan from below. */
@NullMarked
package io.nfvplacer.internal.bilevel.strategy;

import org.jspecify.annotations.NullMarked;
