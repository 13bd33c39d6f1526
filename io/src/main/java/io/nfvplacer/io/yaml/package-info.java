/** YAML as a tree, within the limits on input. What a scalar means is left to each format. */
@NullMarked
package io.nfvplacer.io.yaml;

import org.jspecify.annotations.NullMarked;
