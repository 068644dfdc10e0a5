package dev.stagecraft.internal.engine;

/** A resource that every test which uses some fixture must hold. */
public record FixtureLock(String key, boolean readOnly) {}
