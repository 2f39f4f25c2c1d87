package dev.splitq.internal.checkpoint;

import dev.splitq.internal.dispatch.Journals;
import dev.splitq.internal.spending.Account;
import dev.splitq.internal.spending.Usage;
import dev.splitq.internal.wire.Decoder;
import dev.splitq.internal.wire.Encoder;
import dev.splitq.model.InvalidInputException;
import dev.splitq.spi.Metric;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The contents of a checkpoint file. It holds no settings, and so no secret. A file is the line {@code splitq
 * checkpoint}, the format version, the CRC-32C of the rest, and then these components in order.
 *
 * @param invocations how many times the run has been started
 * @param population packed solutions, the best first
 * @param jobs paid jobs that a resumed run should collect; the account holds their estimates
 */
@SuppressWarnings("ArrayRecordComponent")
record Checkpoint(
        byte[] fingerprint, int invocations, Account account, List<byte[]> population, List<Journals.Job> jobs) {
    private static final byte[] MAGIC = "splitq checkpoint\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 2;
    private static final int VERSION_WITHOUT_JOBS = 1;

    void write(OutputStream file) throws IOException {
        Encoder out = new Encoder().putBytes(fingerprint).putInt(invocations);
        account.confirmed().write(out);
        account.atRisk().write(out);
        byte[] body = out.putAll(population, out::putBytes)
                .putAll(jobs, job -> write(job, out))
                .toBytes();
        file.write(MAGIC);
        file.write(new Encoder().putInt(VERSION).putInt(checksum(body)).toBytes());
        file.write(body);
    }

    /** Reads a file, or throws {@link InvalidInputException} if it is not a sound checkpoint. */
    static Checkpoint read(Path path) {
        try (InputStream file = Files.newInputStream(path)) {
            if (!Arrays.equals(file.readNBytes(MAGIC.length), MAGIC)) {
                throw refusal(path, "is not a splitq checkpoint, or is damaged");
            }
            ByteBuffer header = ByteBuffer.wrap(file.readNBytes(2 * Integer.BYTES));
            int version = header.getInt();
            if (version != VERSION && version != VERSION_WITHOUT_JOBS) {
                throw refusal(
                        path,
                        "is a checkpoint of format version " + version + ", and this splitq reads up to " + VERSION);
            }
            byte[] body = file.readAllBytes();
            if (header.getInt() != checksum(body)) {
                throw refusal(path, "is a damaged checkpoint: its checksum does not match");
            }
            Decoder in = new Decoder(body);
            return new Checkpoint(
                    in.getBytes(),
                    in.getInt(),
                    new Account(Usage.read(in), Usage.read(in)),
                    in.getAll(in::getBytes),
                    version == VERSION ? in.getAll(() -> readJob(in)) : List.of());
        } catch (BufferUnderflowException e) {
            throw refusal(path, "is a damaged checkpoint: it ends too soon");
        } catch (IOException e) {
            throw refusal(path, "cannot be read as a checkpoint (" + e.getMessage() + ")");
        }
    }

    private static void write(Journals.Job job, Encoder out) {
        out.putText(job.backend()).putText(job.label()).putBytes(job.note()).putAll(job.origins(), out::putBytes);
        out.putAll(job.estimate(), total -> out.putText(total.name()).putDouble(total.value()))
                .putBoolean(job.settled());
    }

    private static Journals.Job readJob(Decoder in) {
        return new Journals.Job(
                in.getText(),
                in.getText(),
                in.getBytes(),
                in.getAll(in::getBytes),
                in.getAll(() -> Metric.total(in.getText(), in.getDouble())),
                in.getBoolean());
    }

    static InvalidInputException refusal(Path path, String why) {
        return new InvalidInputException(path + " " + why + "; it was left untouched");
    }

    private static int checksum(byte[] body) {
        CRC32C crc = new CRC32C();
        crc.update(body);
        return (int) crc.getValue();
    }
}
