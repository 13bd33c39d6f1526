/** The JSON formats. */
@NullMarked
package io.nfvplacer.io.json;

import org.jspecify.annotations.NullMarked;
