/** Reads a cluster's listing, fits filters on its hosts, and writes their Deployments. */
@NullMarked
package io.nfvplacer.operations.kubernetes;

import org.jspecify.annotations.NullMarked;
