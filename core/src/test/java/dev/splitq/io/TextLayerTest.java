package dev.splitq.io;

import static dev.splitq.io.Fixtures.describe;
import static dev.splitq.io.Fixtures.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, every reader gives the model of the clean file. */
class TextLayerTest {
    static Set<String> names() {
        return Fixtures.textFiles().keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void savedVariantsGiveTheSameModel(String name) throws IOException {
        String clean = Fixtures.textFiles().get(name);
        List<byte[]> variants = new ArrayList<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            variants.add(("\ufeff" + clean).getBytes(Charset.forName(charset)));
            variants.add(clean.getBytes(Charset.forName(charset)));
        }
        variants.add(clean.getBytes(ISO_8859_1));
        variants.add(gzip(clean.getBytes(UTF_8)));
        for (String end : List.of("\r\n", "\r", " \n\n")) {
            variants.add(clean.replace("\n", end).getBytes(UTF_8));
        }
        variants.add(("\n" + clean.strip()).getBytes(UTF_8));
        variants.add(clean.replace("-", "\u2212").getBytes(UTF_8));
        if (!clean.contains(",")) {
            variants.add(clean.replace(' ', '\t').getBytes(UTF_8));
            variants.add(clean.replace(' ', '\u00a0').getBytes(UTF_8));
        }
        if (!name.equals("json")) {
            variants.add(("My first model\n" + clean).getBytes(UTF_8));
        }
        String expected = describe(read(name, clean));
        for (byte[] variant : variants) {
            assertThat(describe(read(name, variant, ReadOptions.defaults())))
                    .as(new String(variant, UTF_8))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aSlowPipeOfSeveralGzipMembersIsReadToItsEnd() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(gzip("0 1 2\r".getBytes(UTF_8)));
        members.write(gzip("\n1 2 3\r\n".getBytes(UTF_8)));
        InputStream pipe = new ByteArrayInputStream(members.toByteArray()) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(1, length));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
        assertThat(describe(Models.read(pipe, "pipe", ReadOptions.defaults()))).isEqualTo("min 2*0*1 3*1*2");
    }

    @Test
    void aDecompressionBombIsRefused() throws IOException {
        byte[] member = gzip(("#" + " ".repeat(1 << 20) + "\n").getBytes(UTF_8));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(gzip("0 1 2\n".repeat(20).getBytes(UTF_8)));
        for (int megabytes = 0; megabytes < 300; megabytes++) {
            bomb.write(member);
        }
        assertThatThrownBy(() -> read("bomb", bomb.toByteArray(), ReadOptions.defaults()))
                .hasMessageContaining("expands beyond the limit");
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            String number = String.format(
                    Locale.ROOT,
                    "%." + random.nextInt(20) + (random.nextBoolean() ? "f" : "e"),
                    random.nextGaussian() * 1000);
            assertThat(read("n.coo", "0 0 " + number).linear(0)).isEqualTo(Double.parseDouble(number) + 0.0);
        }
    }

    @Test
    void aStrayByteDoesNotSplitANameInTwo() {
        byte[] mixed = "K\u00c3\u00b6ln,a,1\nK\u00c3\u00b6ln,\u0080,1\n".getBytes(ISO_8859_1);
        assertThat(describe(read("t.csv", mixed, ReadOptions.defaults()))).startsWith("max 2*Köln 1*a 1*€ ");
    }

    @Test
    void theLocaleChangesNothing() {
        String file = "MINIMIZE\n1.5 I\nBINARIES\nI\nEND\n";
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(describe(read("M.LP", file))).isEqualTo("min 1.5*I");
            assertThat(Format.named("qplib").id()).isEqualTo("qplib");
        } finally {
            Locale.setDefault(before);
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(out)) {
            zipped.write(bytes);
        }
        return out.toByteArray();
    }
}
