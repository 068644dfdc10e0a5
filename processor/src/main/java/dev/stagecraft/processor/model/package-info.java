/** Step 1: reads users' classes, methods and annotations, from source or from class files. */
@NullMarked
package dev.stagecraft.processor.model;

import org.jspecify.annotations.NullMarked;
