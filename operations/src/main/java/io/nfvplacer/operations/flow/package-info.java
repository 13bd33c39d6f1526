/** Reads a collector's flow records as a stream, and sums them by ingress and victim. */
@NullMarked
package io.nfvplacer.operations.flow;

import org.jspecify.annotations.NullMarked;
