/** Numbers and units as people write them. */
@NullMarked
package io.nfvplacer.io.number;

import org.jspecify.annotations.NullMarked;
