/** From a plan to each node's policers, as JSON and as nftables. */
@NullMarked
package io.nfvplacer.operations.rules;

import org.jspecify.annotations.NullMarked;
