package dev.splitq.annealer.internal.sapi;

import dev.splitq.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.OkHttpClient;

/** The CA bundle and client certificate that Ocean would use, from the PEM files that it takes. */
final class Tls {
    private static final Pattern BLOCK = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END", Pattern.DOTALL);
    private static final int SEQUENCE = 0x30;
    private static final int OCTETS = 0x04;
    private static final byte[] VERSION_ZERO = {0x02, 0x01, 0x00};

    /** The key store lives only in memory, but must have a password. */
    private static final char[] NO_SECRET = {'-'};

    private Tls() {}

    /** Throws {@link InvalidInputException} if a file cannot be used. */
    static void configure(OkHttpClient.Builder client, Configuration settings) {
        Optional<String> bundle = settings.variable("REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE");
        Optional<String> certificate = settings.get("client_cert");
        Optional<String> key = settings.get("client_cert_key").or(() -> certificate);
        if (bundle.isEmpty() && key.isEmpty()) {
            return;
        } else if (key.isPresent() && certificate.isEmpty()) {
            throw new InvalidInputException("the D-Wave setting client_cert_key needs client_cert");
        }
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(bundle.isPresent() ? authorities(Path.of(bundle.get())) : null);
            KeyManager[] identity =
                    certificate.isPresent() ? identity(Path.of(certificate.get()), Path.of(key.orElseThrow())) : null;
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(identity, trust.getTrustManagers(), null);
            client.sslSocketFactory(context.getSocketFactory(), (X509TrustManager) trust.getTrustManagers()[0]);
        } catch (IOException | GeneralSecurityException e) {
            throw new InvalidInputException("cannot use the CA bundle or the client certificate: " + e, e);
        }
    }

    /** Like Python's requests, it takes a file or a directory, and then trusts nothing else. */
    private static KeyStore authorities(Path bundle) throws IOException, GeneralSecurityException {
        KeyStore store = emptyStore();
        try (Stream<Path> files =
                Files.isDirectory(bundle) ? Files.list(bundle).filter(Files::isRegularFile) : Stream.of(bundle)) {
            for (Path file : files.toList()) {
                for (Certificate authority : certificates(file)) {
                    store.setCertificateEntry("authority " + store.size(), authority);
                }
            }
        }
        if (store.size() == 0) {
            throw new InvalidInputException("the CA bundle " + bundle + " holds no PEM certificate");
        }
        return store;
    }

    private static KeyManager[] identity(Path certificate, Path key) throws IOException, GeneralSecurityException {
        List<Certificate> chain = certificates(certificate);
        if (chain.isEmpty()) {
            throw new InvalidInputException("the client_cert " + certificate + " holds no PEM certificate");
        }
        KeyStore store = emptyStore();
        store.setKeyEntry(
                "client", privateKey(key, chain.get(0).getPublicKey()), NO_SECRET, chain.toArray(Certificate[]::new));
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, NO_SECRET);
        return keys.getKeyManagers();
    }

    private static KeyStore emptyStore() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        return store;
    }

    private static List<Certificate> certificates(Path file) throws IOException, GeneralSecurityException {
        List<Certificate> found = new ArrayList<>();
        for (byte[] encoded : blocks(file, "CERTIFICATE")) {
            found.add(CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(encoded)));
        }
        return found;
    }

    private static PrivateKey privateKey(Path file, PublicKey partner) throws IOException, GeneralSecurityException {
        List<byte[]> keys = new ArrayList<>(blocks(file, "PRIVATE KEY"));
        for (byte[] bare : blocks(file, partner.getAlgorithm() + " PRIVATE KEY")) {
            // OpenSSL's older forms lack the PKCS #8 envelope, which names the algorithm as the public key does.
            keys.add(der(SEQUENCE, VERSION_ZERO, firstMember(partner.getEncoded()), der(OCTETS, bare)));
        }
        if (keys.isEmpty()) {
            throw new InvalidInputException(file + " holds no unencrypted PEM key for the client certificate");
        }
        return KeyFactory.getInstance(partner.getAlgorithm()).generatePrivate(new PKCS8EncodedKeySpec(keys.get(0)));
    }

    /** Leaves out blocks with headers, which are encrypted. */
    private static List<byte[]> blocks(Path file, String kind) throws IOException {
        return BLOCK.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                .results()
                .filter(block -> block.group(1).equals(kind) && !block.group(2).contains(":"))
                .map(block -> Base64.getMimeDecoder().decode(block.group(2)))
                .toList();
    }

    /** Returns the first member of a DER sequence, which must be shorter than 128 bytes. */
    private static byte[] firstMember(byte[] sequence) {
        int start = 2 + (sequence[1] < 0 ? sequence[1] & 0x7f : 0);
        return Arrays.copyOfRange(sequence, start, start + 2 + sequence[start + 1]);
    }

    private static byte[] der(int tag, byte[]... members) {
        int length = Stream.of(members).mapToInt(member -> member.length).sum();
        int lengthBytes = length < 0x80 ? 0 : length < 0x100 ? 1 : 2;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(tag);
        out.write(lengthBytes == 0 ? length : 0x80 | lengthBytes);
        for (int k = lengthBytes - 1; k >= 0; k--) {
            out.write(length >> (Byte.SIZE * k));
        }
        Stream.of(members).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
