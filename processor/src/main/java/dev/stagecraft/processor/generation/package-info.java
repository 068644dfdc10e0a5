/** Step 4: writes the companion and the option keys of a class. */
@NullMarked
package dev.stagecraft.processor.generation;

import org.jspecify.annotations.NullMarked;
