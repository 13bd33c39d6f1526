/** From a solution to the number of filters that should run, once it is known to be the instance's. */
@NullMarked
package io.nfvplacer.operations.rollout;

import org.jspecify.annotations.NullMarked;
