/** What people read: a summary of each kind of result, and its rendering as text and as a page with a map. */
@NullMarked
package io.nfvplacer.io.report;

import org.jspecify.annotations.NullMarked;
