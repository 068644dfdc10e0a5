/** Step 3: checks classes and their graphs. Each validator checks one kind of rule. */
@NullMarked
package dev.stagecraft.processor.validation;

import org.jspecify.annotations.NullMarked;
