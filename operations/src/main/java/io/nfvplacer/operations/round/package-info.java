/** One round of a live defence: what is remembered, planned, started, stopped and steered. Only its folder does I/O. */
@NullMarked
package io.nfvplacer.operations.round;

import org.jspecify.annotations.NullMarked;
