package dev.splitq.annealer.internal.emulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.splitq.annealer.internal.sapi.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** Multipart uploads of models for the hybrid solver. Beyond the limits, the least recently used go. Thread-safe. */
final class Uploads {
    private final Map<String, Upload> uploads = new LinkedHashMap<>(16, 0.75f, true);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Part(byte[] bytes, byte[] md5) {}

    private static final class Upload {
        final long size;
        final Map<Integer, Part> parts = new TreeMap<>();
        long received;
        boolean combined;

        Upload(long size) {
            this.size = size;
        }
    }

    synchronized ObjectNode start(JsonNode request) {
        long size =
                request.path("size").canConvertToLong() ? request.path("size").asLong() : 0;
        if (size < 1 || size > Limits.UPLOADED_BYTES) {
            throw new Refusal(size < 1 ? 400 : 413, "'size' must be from 1 to " + Limits.UPLOADED_BYTES + " bytes");
        }
        String id = UUID.randomUUID().toString();
        uploads.put(id, new Upload(size));
        while (uploads.size() > Limits.UPLOADS
                || uploads.values().stream().mapToLong(upload -> upload.size).sum() > Limits.UPLOADED_BYTES) {
            uploads.remove(uploads.keySet().iterator().next());
        }
        return Json.object().put("id", id);
    }

    synchronized ObjectNode put(String id, String number, byte[] bytes, String statedMd5) {
        Upload upload = get(id);
        int index = number.matches("\\d{1,9}") ? Integer.parseInt(number) : 0;
        if (index < 1 || index > Limits.UPLOAD_PARTS) {
            throw new Refusal(400, "parts are numbered from 1 to " + Limits.UPLOAD_PARTS);
        }
        if (upload.combined) {
            throw new Refusal(409, "the upload is already complete");
        }
        Part part = new Part(bytes, md5().digest(bytes));
        if (!Base64.getEncoder().encodeToString(part.md5).equals(statedMd5)) {
            throw new Refusal(400, "the part does not match its Content-MD5");
        }
        Part earlier = upload.parts.get(index);
        long received = upload.received + bytes.length - (earlier == null ? 0 : earlier.bytes.length);
        if (received > upload.size) {
            throw new Refusal(400, "the parts exceed the upload's size");
        }
        upload.received = received;
        upload.parts.put(index, part);
        return Json.object();
    }

    synchronized ObjectNode status(String id) {
        Upload upload = get(id);
        ObjectNode status = Json.object().put("status", upload.combined ? "UPLOAD_COMPLETED" : "UPLOAD_IN_PROGRESS");
        ArrayNode parts = status.putArray("parts");
        upload.parts.forEach((number, part) -> parts.addObject()
                .put("part_number", number)
                .put("checksum", HexFormat.of().formatHex(part.md5)));
        return status;
    }

    synchronized ObjectNode combine(String id, JsonNode request) {
        Upload upload = get(id);
        MessageDigest digest = md5();
        upload.parts.values().forEach(part -> digest.update(part.md5));
        String checksum = HexFormat.of().formatHex(digest.digest());
        if (upload.received != upload.size
                || !checksum.equals(request.path("checksum").asText())) {
            throw new Refusal(400, "the parts do not match the upload's size or checksum");
        }
        upload.combined = true;
        return Json.object();
    }

    /** Returns the content of a complete upload. */
    synchronized InputStream open(String id) {
        Upload upload = get(id);
        if (!upload.combined) {
            throw new Refusal(400, "the upload is not complete");
        }
        return new SequenceInputStream(Collections.enumeration(upload.parts.values().stream()
                .map(part -> new ByteArrayInputStream(part.bytes))
                .toList()));
    }

    boolean startsWith(String id, String magic) {
        try {
            return new String(open(id).readNBytes(magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Upload get(String id) {
        Upload upload = uploads.get(id);
        if (upload == null) {
            throw new Refusal(404, "the upload does not exist, or is no longer stored");
        }
        return upload;
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has MD5", e);
        }
    }
}
