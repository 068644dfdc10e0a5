package dev.stagecraft.internal.runner;

/** A class, test or invocation within a round. */
record Node(RoundKey round, String id, String title) {}
