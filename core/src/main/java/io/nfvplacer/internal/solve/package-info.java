/** One call's limits and counters, and its dealings with the backend. */
@NullMarked
package io.nfvplacer.internal.solve;

import org.jspecify.annotations.NullMarked;
