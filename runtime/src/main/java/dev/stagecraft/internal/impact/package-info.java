/** Which tests a change to the sources may affect, for a watch and for {@code onlyChanged}. */
@NullMarked
package dev.stagecraft.internal.impact;

import org.jspecify.annotations.NullMarked;
