/** The best effort: the least leak of one priority after another, and last the least cost. */
@NullMarked
package io.nfvplacer.internal.priority;

import org.jspecify.annotations.NullMarked;
