package dev.splitq;

/**
 * One kind of structure that the analysis found in a model. Immutable.
 *
 * @param kind a fixed, lower-case key such as {@code one-hot} or {@code permutation}; later releases may add kinds
 * @param count how many there are of this kind
 * @param description the finding in a user's words, such as "a tour of 51 places"
 */
public record Finding(String kind, int count, String description) {}
