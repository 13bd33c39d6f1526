/** Routings, and what they still deliver when the defender changes the plan. */
@NullMarked
package io.nfvplacer.internal.bilevel.scenario;

import org.jspecify.annotations.NullMarked;
