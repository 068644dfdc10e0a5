package shop;

/** The argLine turns its assert statements off. */
final class Unchecked {}
