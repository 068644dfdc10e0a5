/** Step 2: merges classes into a graph of fixtures, and matches each parameter to a name in it. */
@NullMarked
package dev.stagecraft.processor.graph;

import org.jspecify.annotations.NullMarked;
