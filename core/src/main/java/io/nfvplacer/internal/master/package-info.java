/** The linear relaxation of Model 1, grown by rows and columns on demand. */
@NullMarked
package io.nfvplacer.internal.master;

import org.jspecify.annotations.NullMarked;
