package dev.splitq.internal.run;

/** Derives independent seeds from positions, so that results do not depend on which thread does what. */
public final class Seeds {
    private Seeds() {}

    /** Returns the seed of a parent's {@code index}th child, by the SplitMix64 finaliser of Steele, Lea and Flood. */
    public static long derive(long parent, long index) {
        return mix(mix(parent) + (index + 1) * 0x9E3779B97F4A7C15L);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
