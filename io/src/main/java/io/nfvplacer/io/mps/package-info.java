/** The MPS format of linear programs. */
@NullMarked
package io.nfvplacer.io.mps;

import org.jspecify.annotations.NullMarked;
