/** A sparse simplex method for linear programs that change a little between very many solves. */
@NullMarked
package io.nfvplacer.internal.simplex;

import org.jspecify.annotations.NullMarked;
