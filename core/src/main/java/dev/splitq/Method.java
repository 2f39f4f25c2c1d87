package dev.splitq;

/** How a model is cut into subproblems and how their answers are combined. */
public enum Method {
    /** New blocks in every pass, and a population of solutions that is recombined by contraction. */
    RECOMBINE,
    /** Algorithm 1 of Vandelli, Ferrari and Dragoni: one spectral partition, with all blocks updated at once. */
    PAPER
}
