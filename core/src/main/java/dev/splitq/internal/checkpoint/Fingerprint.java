package dev.splitq.internal.checkpoint;

import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/**
 * The SHA-256 digest of a model: its sense, variables, objective and constraints, whatever the order in which the terms
 * were given. Checkpoints store it, so it must not change.
 */
final class Fingerprint {
    private Fingerprint() {}

    static byte[] of(Model model) {
        MessageDigest digest = sha256();
        digest.update(new Encoder()
                .putInt(model.size())
                .putEnum(model.sense())
                .putDouble(unsigned(model.offset()))
                .toBytes());
        for (int i = 0; i < model.size(); i++) {
            digest.update(variable(model, i));
        }
        model.constraints().forEach(constraint -> digest.update(constraint(constraint)));
        return digest.digest();
    }

    private static byte[] variable(Model model, int i) {
        Couplings couplings = model.couplings();
        Encoder out = new Encoder()
                .putText(model.name(i))
                .putEnum(model.type(i))
                .putDouble(unsigned(model.lower(i)))
                .putDouble(unsigned(model.upper(i)))
                .putDouble(unsigned(model.linear(i)))
                .putDouble(unsigned(model.square(i)))
                .putInt(couplings.degree(i));
        long[] entries = new long[couplings.degree(i)];
        for (int k = couplings.start(i); k < couplings.end(i); k++) {
            entries[k - couplings.start(i)] = ((long) couplings.neighbour(k) << 32) | k;
        }
        Arrays.sort(entries);
        for (long entry : entries) {
            out.putInt(couplings.neighbour((int) entry)).putDouble(couplings.weight((int) entry));
        }
        return out.toBytes();
    }

    /** Only a quadratic constraint writes a count of products, and as a negative number that no term count can be. */
    private static byte[] constraint(Constraint constraint) {
        Encoder out = new Encoder()
                .putDouble(unsigned(constraint.lower()))
                .putDouble(unsigned(constraint.upper()))
                .putEnum(constraint.penalty())
                .putDouble(constraint.weight());
        if (constraint.isQuadratic()) {
            out.putInt(-constraint.productCount());
        }
        for (int product = 0; product < constraint.productCount(); product++) {
            out.putInt(constraint.firstFactor(product))
                    .putInt(constraint.secondFactor(product))
                    .putDouble(constraint.productCoefficient(product));
        }
        Constraint linear = constraint.linearPart();
        out.putInt(linear.size());
        for (int term = 0; term < linear.size(); term++) {
            out.putInt(linear.variable(term)).putDouble(linear.coefficient(term));
        }
        return out.toBytes();
    }

    /** Turns -0.0 into 0.0. */
    private static double unsigned(double value) {
        return value + 0.0;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
