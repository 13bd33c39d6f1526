/** The rules that input keeps, with messages that name the place and the remedy. */
@NullMarked
package io.nfvplacer.internal.validation;

import org.jspecify.annotations.NullMarked;
