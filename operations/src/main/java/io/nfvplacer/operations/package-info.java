/** From flow records to running filters: {@link FlowImporter}, {@link Cluster} and {@link Manifests}. */
@NullMarked
package io.nfvplacer.operations;

import org.jspecify.annotations.NullMarked;
