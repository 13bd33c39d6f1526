/** Tables as spreadsheets save them and people type them, whatever they are about. */
@NullMarked
package io.nfvplacer.io.table;

import org.jspecify.annotations.NullMarked;
