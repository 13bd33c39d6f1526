/** Where a map draws each node: by its coordinates where they are known, and by the links for the rest. */
@NullMarked
package io.nfvplacer.io.layout;

import org.jspecify.annotations.NullMarked;
