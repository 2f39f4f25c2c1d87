package dev.splitq.quantum.internal.simulate;

/** Least-squares polynomials for sin(2 pi r) and cos(2 pi r) where |r| is at most 1/2, good to single precision. */
final class Turns {
    /** Adding and then subtracting this rounds a float to the nearest whole number. */
    static final float ROUNDER = 0x1.8p23f;

    static final float S1 = 6.2831826f;
    static final float S3 = -41.34142f;
    static final float S5 = 81.59614f;
    static final float S7 = -76.57969f;
    static final float S9 = 41.203743f;
    static final float S11 = -12.26886f;

    static final float C2 = -19.739204f;
    static final float C4 = 64.93912f;
    static final float C6 = -85.45014f;
    static final float C8 = 60.16763f;
    static final float C10 = -25.9676f;
    static final float C12 = 6.5286584f;

    private Turns() {}

    static float sin(float r) {
        float q = r * r;
        return r * (S1 + q * (S3 + q * (S5 + q * (S7 + q * (S9 + q * S11)))));
    }

    static float cos(float r) {
        float q = r * r;
        return 1 + q * (C2 + q * (C4 + q * (C6 + q * (C8 + q * (C10 + q * C12)))));
    }
}
