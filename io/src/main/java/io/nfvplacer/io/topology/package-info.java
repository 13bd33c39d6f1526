/** Topology formats. A new one is a {@link io.nfvplacer.io.topology.TopologyFormat} and a line in its list. */
@NullMarked
package io.nfvplacer.io.topology;

import org.jspecify.annotations.NullMarked;
