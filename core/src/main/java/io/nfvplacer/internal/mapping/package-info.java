/** Between the API's names and units and the algorithms' indices and scaled numbers, both ways. */
@NullMarked
package io.nfvplacer.internal.mapping;

import org.jspecify.annotations.NullMarked;
