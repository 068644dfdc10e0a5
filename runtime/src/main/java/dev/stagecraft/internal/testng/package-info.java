/** The adapter for TestNG. It is loaded only where TestNG is. */
@NullMarked
package dev.stagecraft.internal.testng;

import org.jspecify.annotations.NullMarked;
