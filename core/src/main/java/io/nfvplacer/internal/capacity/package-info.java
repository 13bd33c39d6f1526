/** The largest multiple of a scenario's volumes that can be stopped. */
@NullMarked
package io.nfvplacer.internal.capacity;

import org.jspecify.annotations.NullMarked;
