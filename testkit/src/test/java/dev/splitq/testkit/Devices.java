package dev.splitq.testkit;

import java.util.SplittableRandom;

/** What a device or its adapter can do to a row of spins. */
final class Devices {
    private Devices() {}

    static byte[] flipped(byte[] row, double chance, SplittableRandom random) {
        byte[] noisy = row.clone();
        for (int i = 0; i < row.length; i++) {
            noisy[i] = (byte) (random.nextDouble() < chance ? -row[i] : row[i]);
        }
        return noisy;
    }

    static byte[] reversed(byte[] row) {
        byte[] backwards = new byte[row.length];
        for (int i = 0; i < row.length; i++) {
            backwards[i] = row[row.length - 1 - i];
        }
        return backwards;
    }
}
