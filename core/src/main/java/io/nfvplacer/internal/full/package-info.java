/** Model 1: stop every attack on every route. */
@NullMarked
package io.nfvplacer.internal.full;

import org.jspecify.annotations.NullMarked;
