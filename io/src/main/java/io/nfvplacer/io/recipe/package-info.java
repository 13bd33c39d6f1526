/** Random networks and attacks. Only {@link java.util.Random} and exact arithmetic are used, so every JVM agrees. */
@NullMarked
package io.nfvplacer.io.recipe;

import org.jspecify.annotations.NullMarked;
