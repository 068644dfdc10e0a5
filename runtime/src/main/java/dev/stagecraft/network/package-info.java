/** Mocks, records and slows down what a test's pages ask of the network. */
@NullMarked
package dev.stagecraft.network;

import org.jspecify.annotations.NullMarked;
