/** Prints compile errors: their tags, their positions and suggestions for misspelt names. */
@NullMarked
package dev.stagecraft.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
