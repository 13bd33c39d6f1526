/** An instance as the algorithms see it: indexed, scaled, and free of names. */
@NullMarked
package io.nfvplacer.internal.instance;

import org.jspecify.annotations.NullMarked;
