/** An instance as the algorithms see it: indexed, scaled, and free of names. */
@NullMarked
package io.nfvplacer.internal.network;

import org.jspecify.annotations.NullMarked;
