/** The columns and rows that the formulations share. */
@NullMarked
package io.nfvplacer.internal.program;

import org.jspecify.annotations.NullMarked;
